import { readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { quietPlaywright } from '../../../server/patches/quiet-playwright.ts';
import { useBrowser } from '../../support/browser-session.mjs';
import { createProject, packageFiles, useProject } from '../workbench/project.mjs';

const MAIN = { '.storybook/main.js': "export default { stories: ['../src/*.stories.jsx'] };" };

describe('the packages that an earlier run bundled', () => {
  const stories = (imports = '', more = '') => `import { word } from 'kit';
    ${imports}
    export default { render: () => null };
    export const Says = { play: () => console.log(['says', word, SUFFIX${more}].join('-')) };`;
  const config = (suffix: string) => `export default { define: { SUFFIX: '"${suffix}"' } };`;
  let project: ReturnType<typeof createProject>;
  const findBundle = () =>
    globSync('node_modules/.cache/previewkit/*/test/deps/kit.js', {
      cwd: project.dir,
      absolute: true,
      dot: true,
    })[0] ?? '';
  async function expectToSay(text: string) {
    const { code, output } = await project.run('test');
    expect(output).not.toContain('reload');
    expect([code, output]).toEqual([0, expect.stringContaining(`says-${text}\n`)]);
  }

  beforeAll(async () => {
    project = createProject({
      ...MAIN,
      ...packageFiles('kit', { 'index.js': "export const word = 'first';" }),
      ...packageFiles('more', { 'index.js': "export { useId } from 'react';" }),
      'vite.config.js': config('a'),
      'src/a.stories.jsx': stories(),
    });
    await project.run('test');
  });
  afterAll(() => project.remove());

  test('serve the next run, whose own files are new', async () => {
    const { mtimeMs } = statSync(findBundle());
    project.write({ 'src/a.stories.jsx': stories('', ", 'edited'") });
    await expectToSay('first-a-edited');
    expect(statSync(findBundle()).mtimeMs).toBe(mtimeMs);
  });

  test('are bundled again after a package is edited in place', async () => {
    project.write({
      'src/a.stories.jsx': stories(),
      'node_modules/kit/index.js': "export const word = 'second';",
    });
    await expectToSay('second-a');
  });

  test('are bundled again if a file of them is cut off', async () => {
    truncateSync(findBundle(), 10);
    await expectToSay('second-a');
  });

  test('are bundled again, at the start, for a new import', async () => {
    project.write({ 'src/a.stories.jsx': stories("import 'more';") });
    await expectToSay('second-a');
  });

  test('are bundled again after an edit to the config', async () => {
    const { mtimeMs } = statSync(findBundle());
    project.write({ 'vite.config.js': config('b') });
    await expectToSay('second-b');
    expect(statSync(findBundle()).mtimeMs).not.toBe(mtimeMs);
  });
});

test("files that share modules ask for them once, and get no other file's state or styles", async () => {
  const story = (name: string, hasStyles: boolean) => `import { expect } from 'storybook/test';
    import { seen as inPackage } from 'kit';
    import { seen } from './state.js';
    ${hasStyles ? "import './red.css';" : ''}
    export default { render: () => <p>Text</p> };
    export const One = {
      async play({ canvas }) {
        for (const list of [seen, inPackage]) await expect(list.push('${name}')).toBe(1);
        const { color } = getComputedStyle(canvas.getByText('Text'));
        await expect(color).toBe('rgb(${hasStyles ? 255 : 0}, 0, 0)');
      },
    };`;
  const project = useProject({
    ...MAIN,
    ...packageFiles('kit', { 'index.js': 'export const seen = [];' }),
    'vite.config.js': `import { appendFileSync } from 'node:fs';
      const note = ({ url }, _response, next) => (appendFileSync('requests.log', url + '\\n'), next());
      const configureServer = ({ middlewares }) => void middlewares.use(note);
      export default { plugins: [{ name: 'note', configureServer }] };`,
    'src/state.js': 'export const seen = [];',
    'src/red.css': 'p { color: rgb(255, 0, 0) }',
    ...Object.fromEntries(
      [...'abcd'].map((name, at) => [`src/${name}.stories.jsx`, story(name, at % 2 === 0)]),
    ),
  });
  const { code, output } = await project.run('test', '--maxWorkers', '1');
  expect([code, output]).toEqual([0, expect.stringContaining('(4 of 4 stories)')]);
  const requests = readFileSync(join(project.dir, 'requests.log'), 'utf8').split('\n');
  expect(requests.filter((url) => url === '/src/state.js')).toHaveLength(1);
});

const open = useBrowser();

test("Playwright's own session is found, and a quiet page's errors keep their stacks", async () => {
  const { page } = await open();
  const heard: string[] = [];
  page.on('request', (request) => heard.push(request.url()));
  const load = () =>
    page.evaluate(async () => {
      await fetch(URL.createObjectURL(new Blob(['text'])));
    });
  await load();
  expect(heard).toHaveLength(1);
  await quietPlaywright(page, false);
  await load();
  expect(await page.evaluate('(function named() { return new Error().stack; })()')).toContain(
    'named',
  );
  expect(heard).toHaveLength(1);
});
