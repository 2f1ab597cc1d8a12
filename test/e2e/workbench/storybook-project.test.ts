import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { canvasText, noticeText, panelText, poll, row, useDevServer } from './project.mjs';

const template = join(root, 'node_modules/@storybook/react-vite/template/cli/ts');
const starters = readdirSync(template).map((name) => [
  `src/stories/${name}`,
  readFileSync(join(template, name)),
]);
// The starters import these, but another package ships them.
const styles = ['button', 'header', 'page'].map((name) => [`src/stories/${name}.css`, '']);

const server = useDevServer({
  ...Object.fromEntries([...starters, ...styles]),
  'package.json': JSON.stringify({
    type: 'module',
    imports: {
      '#session': { storybook: './src/mock.ts', default: './src/real.ts' },
      '#platform': { browser: './src/mock.ts', default: './src/real.ts' },
    },
  }),
  'src/mock.ts': `export default 'mock';`,
  'src/real.ts': `export default 'real';`,
  'index.html': '<script type="module" src="/no-such-app.ts"></script>',
  'public/from-public.txt': 'public',
  'assets/a b.txt': 'static',
  'src/Intro.mdx': '# Intro',
  'src/More.mdx': '# More',
  'vite.config.ts': `import react from '@vitejs/plugin-react';
    export default {
      base: '/app/',
      plugins: [react(), { name: 'previewkit:mount', config() { throw new Error('must be left out'); } }],
      resolve: { alias: { '@': '/src' } },
      server: { host: true, port: 1 },
      build: { lib: { entry: 'src/index.ts' }, cssCodeSplit: false, rollupOptions: { external: ['react'] } },
    };`,
  '.storybook/main.ts': `import { defineMain } from '@storybook/react-vite/node';
    export default defineMain({
      stories: ['../src/**/*.mdx', '../src/**/*.stories.@(ts|tsx)'],
      addons: ['@storybook/addon-docs', '@storybook/addon-vitest', { name: '@storybook/addon-a11y' }],
      staticDirs: [{ from: '../assets', to: '/files' }],
      framework: '@storybook/react-vite',
      viteFinal: (config) => ({ ...config, define: { ...config.define, FROM_VITE_FINAL: '"final"' } }),
    });`,
  '.storybook/preview.tsx': `import addonDocs from '@storybook/addon-docs';
    import { definePreview } from '@storybook/react-vite';
    export default definePreview({
      addons: [addonDocs(), { loaders: [() => ({ from: 'addon' })] }],
      decorators: [(Story) => <div className="framed"><Story /></div>],
    });`,
  '.storybook/preview-head.html': `<style>.framed { color: rgb(1, 2, 3) }</style>
    <script>window.fromHead = 'head'</script>
    <script type="module">window.fromModule = 'module'</script>`,
  '.storybook/manager.tsx': `import { addons, types, useArgs } from 'storybook/manager-api';
    import { create } from 'storybook/theming';
    addons.setConfig({ theme: create({ base: 'dark', brandTitle: 'Acme UI' }) });
    addons.register('label', () =>
      addons.add('label/panel', { type: types.PANEL, title: 'Label', render: () => <p>label: {useArgs()[0].label}</p> }));`,
  'src/Guide.stories.tsx': `import { action } from 'storybook/actions';
    import { HIGHLIGHT } from 'storybook/highlight';
    import { logger } from 'storybook/internal/client-logger';
    import { useArgs } from 'storybook/preview-api';
    import { expect, fn } from 'storybook/test';
    import * as ours from 'previewkit/actions';
    import platform from '#platform';
    import session from '#session';
    import preview from '../.storybook/preview';
    import { Button } from '@/stories/Button';
    const meta = preview.meta({ component: Button, args: { label: 'Go', onClick: fn() } });
    export const Setup = meta.story({
      render: (_, { loaded }) =>
        [loaded.from, FROM_VITE_FINAL, fromHead, fromModule, action === ours.action, HIGHLIGHT, typeof logger.warn, session, platform, global === window].join(' '),
    });
    export const Plays = meta.story({
      render: (args) => {
        const [, updateArgs] = useArgs();
        return <Button {...args} onClick={() => { args.onClick('soil', 3); updateArgs({ label: 'Done' }); }} />;
      },
      play: async ({ args, canvas, userEvent }) => {
        await userEvent.click(canvas.getByRole('button'));
        await userEvent.keyboard('m');
        await expect(args.onClick).toHaveBeenCalledOnce();
      },
    });
    export const Fails = Plays.extend({ play: ({ canvas }) => expect(canvas.getByRole('button')).toBeDisabled() });
    export const Throws = meta.story(() => { throw new Error('no <b>stock</b>'); });`,
});
const open = useBrowser();

async function startBuilt() {
  const { code, output } = await server.run('build', '-o', 'out/site');
  expect(output).toMatch(/Compiled 6 of 6 story files[\s\S]*Wrote out\/site/);
  expect(code).toBe(0);
  const site = await serveFiles(join(server.dir, 'out/site'), '/some/where/');
  onTestFinished(site.close);
  return site.url;
}

describe('a project that was written for Storybook', () => {
  test.each([
    ['in the dev server', () => server.url],
    ['in a built site, under a sub-path', startBuilt],
  ])('runs %s', async (_where, start) => {
    const url = await start();
    const { page, problems } = await open();
    const loads = [];
    page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
    await page.goto(`${url}?path=/story/example-button--primary`);
    await canvasText(page).toBe('Button');
    const preview = previewOf(page);
    expect(await preview.locator('body').getAttribute('class')).toContain('sb-main-centered');
    expect(await preview.locator('.framed').evaluate((div) => getComputedStyle(div).color)).toBe(
      'rgb(1, 2, 3)',
    );
    await preview.getByRole('button').click();
    await panelText(page).toContain('onClick');

    await row(page, 'Page').click();
    await row(page, 'Logged In').click();
    await canvasText(page).toContain('Log out');
    await row(page, 'Guide').click();
    await canvasText(page).toBe(
      'addon final head module true storybook/highlight/add function mock mock true',
    );
    await row(page, 'Plays').click();
    await canvasText(page).toBe('Done');
    await panelText(page).toMatch(/onClick[\s\S]*soil[\s\S]*3/);
    await page.getByRole('button', { name: 'Restart the story' }).click();
    await page.getByRole('tab', { name: 'Label' }).click();
    await panelText(page).toBe('label: Done');
    await row(page, 'Setup').click();
    await panelText(page).toBe('label: Go');
    expect(
      await page
        .getByRole('button', { name: /measure/i })
        .first()
        .getAttribute('aria-pressed'),
    ).toBe('false');
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Acme UI');
    expect(problems).toEqual([]);

    await row(page, 'Fails').click();
    await noticeText(page).toMatch(
      /play function of “Fails” failed\s+\.\/src\/Guide\.stories\.tsx[\s\S]*not disabled/,
    );
    await canvasText(page).toBe('Go');
    await row(page, 'Throws').click();
    await noticeText(page).toMatch(/Guide\.stories\.tsx\s+Error: no <b>stock<\/b>/);
    await row(page, 'Primary').click();
    await canvasText(page).toBe('Button');
    await noticeText(page).toBe('');

    expect(loads).toHaveLength(2);
    const read = async (path) => (await fetch(url + path)).text();
    expect([await read('from-public.txt'), await read('files/a b.txt')]).toEqual([
      'public',
      'static',
    ]);
    expect(JSON.parse(await read('index.json')).entries['example-page--logged-in']).toEqual({
      type: 'story',
      subtype: 'story',
      id: 'example-page--logged-in',
      name: 'Logged In',
      title: 'Example/Page',
      importPath: './src/stories/Page.stories.ts',
      componentPath: './src/stories/Page.tsx',
      tags: ['dev', 'test', 'manifest', 'play-fn'],
      exportName: 'LoggedIn',
    });
  });

  test('listens on loopback alone, and names once what it does not support', async () => {
    server.write({
      'src/Third.stories.mdx': '# Third',
      'src/Fourth.stories.mdx': '# Fourth',
      'src/Later.stories.ts': 'export default {}; export const A = {};',
    });
    await poll(async () => (await fetch(`${server.url}index.json`)).text()).toContain('later--a');
    const output = server.output();
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(output).not.toContain('Network');
    expect(output.match(/stories\.mdx story file is not supported/g)).toHaveLength(1);
    expect(
      output.match(/need Storybook's own manager.*: @storybook\/addon-vitest\./g),
    ).toHaveLength(1);
  });
});
