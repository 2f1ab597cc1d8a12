import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import {
  inDevAndBuild,
  packageFiles,
  poll,
  serveBuild,
  storyText,
  useDevServer,
  useProject,
} from './project.mjs';

const tag = (name) => `import { createElement } from 'react';
  export const decorators = [(story) => createElement('span', null, '${name} ', story())];`;

const TOOL = `import { addons, types } from 'storybook/manager-api';
  import { Button } from 'storybook/internal/components';
  addons.register('x', () => addons.add('x/tool', { type: types.TOOL, title: 'X', render: () => <Button ariaLabel={false}>Exported</Button> }));`;

const FILES = {
  ...packageFiles(
    'addon-exports',
    { 'lib/browser.js': tag('exports'), 'lib/manager.js': TOOL },
    {
      type: 'module',
      exports: { './preview': { import: './lib/browser.js' }, './manager': './lib/manager.js' },
    },
  ),
  ...packageFiles(
    'addon-preset',
    {
      'preset.js': `module.exports = {
        previewAnnotations: (list) => [...list, require.resolve('./inner.mjs')],
        previewHead: (head, { label }) => head + '<script>window.label = "' + label + '"</script>',
        viteFinal: async (config, { presets }) =>
          ({ ...config, define: { ...config.define, MODE: JSON.stringify((await presets.apply('env')).NODE_ENV) } }),
        staticDirs() { throw new Error('needs a server'); },
      };`,
      'inner.mjs': tag('preset'),
    },
    {},
  ),
  ...packageFiles('addon-by-path', { 'preview.js': tag('path') }),
  '.storybook/local/preview.ts': tag('local'),
  '.storybook/extra.ts': tag('extra'),
  '.storybook/main.ts': `import { dirname } from 'node:path';
    export default {
      stories: ['../*.stories.jsx'],
      addons: [
        'addon-exports',
        { name: 'addon-preset', options: { label: 'option' } },
        dirname(require.resolve('addon-by-path/package.json')),
        './local',
        '@storybook/addon-docs',
        '@storybook/addon-vitest',
        'addon-absent',
      ],
      previewAnnotations: ['./.storybook/extra.ts'],
    };`,
  '.storybook/preview.js': tag('project'),
  '.storybook/manager.jsx': `import { addons, types, useStorybookState } from 'storybook/manager-api';
    addons.register('state', () => addons.add('state/tool', { type: types.TOOL, title: 'State', render: () => useStorybookState().storyId }));`,
  'a.stories.jsx': `export default { title: 'A' };
    export const One = () => [label, MODE, CONFIG_TYPE].join(' ');
    export const Font = () => <b style={{ fontFamily: 'Nunito Sans' }}>font</b>;`,
};

const open = useBrowser();
const server = useDevServer(FILES);

test.each(inDevAndBuild(server))('addons load in the order listed, in %s', async (where, start) => {
  const { url, output } = await start();
  const mode = where === 'dev' ? 'development DEVELOPMENT' : 'production PRODUCTION';
  const { page, problems } = await open(`${url}iframe.html?id=a--one`);
  // As in Storybook, the first addon's decorator is the outermost.
  await storyText(page).toBe(`exports preset path local extra project option ${mode}`);
  expect(problems).toEqual([]);
  expect(output.match(/^previewkit: .*/gm)).toEqual([
    expect.stringMatching(/panels.*left out: @storybook\/addon-vitest\./),
    expect.stringMatching(/addon-absent.*not installed/),
    expect.stringMatching(/staticDirs.*addon-preset.*needs a server/),
  ]);

  // The addon's tool shows beside the project's own, and the story has Storybook's font.
  await page.goto(`${url}?path=/story/a--font`);
  const loadedFaces = () => [...document.fonts].filter(({ status }) => status === 'loaded').length;
  await poll(() => previewOf(page).locator('b').evaluate(loadedFaces)).toBe(1);
  await page.getByRole('button', { name: 'Exported' }).waitFor();
  await page.getByText('a--font', { exact: true }).waitFor();
  expect(problems).toEqual([]);
});

test('with definePreview, only the addons that it lists apply', async () => {
  const project = useProject({
    ...FILES,
    '.storybook/preview.js': `import { definePreview } from '@storybook/react-vite';
      import * as local from './local/preview.ts';
      export default definePreview({ addons: [local] });`,
  });
  const { page } = await open(`${(await serveBuild(project)).url}iframe.html?id=a--one`);
  await storyText(page).toBe('local option production PRODUCTION');
});
