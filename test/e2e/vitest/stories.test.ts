import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { spawnCommand } from '../../support/workbench.mjs';
import { createProject, poll, useProject } from '../workbench/project.mjs';
import { readResults, toJson } from './read-report.mjs';

const stories = (title, body) => `import { action } from 'storybook/actions';
  import { expect } from 'storybook/test';
  export default { title: '${title}', render: () => <p>${title}</p> };
  ${body}`;

const GOOD = {
  '.storybook/main.js':
    "export default { stories: ['../src/*.stories.jsx'], staticDirs: ['../static'] };",
  '.storybook/preview.js': `import { sb } from 'storybook/test';
    sb.mock(import('../src/session.js'));
    export default { initialGlobals: { theme: 'light' } };`,
  'index.html': '<p>The app</p>',
  'static/note.txt': 'served',
  'src/session.js': "export const getUser = () => 'real';",
  'src/__mocks__/session.js': "export const getUser = () => 'mocked';",
  'src/label.js':
    "export const label = (long) => {\n  if (long)\n    return 'never';\n  return 'short';\n};",
  'src/good.stories.jsx': stories(
    'Good',
    `import { getUser } from './session.js';
    import { label } from './label.js';
    export const Plain = { render: () => label() };
    export const Left = { tags: ['!test'], play: () => expect(1).toBe(2) };
    export const Mocked = { play: () => expect(getUser()).toBe('mocked') };
    export const Static = { play: async () => expect(await (await fetch('/note.txt')).text()).toBe('served') };
    export const Phone = { globals: { viewport: { value: 'mobile1' } }, play: () => expect([innerWidth, innerHeight]).toEqual([320, 568]) };
    export const Absent = { play: async () => expect((await fetch('/absent')).status).toBe(404) };
    export const Wide = { play: () => expect([innerWidth, __vitest_browser__]).toEqual([1200, true]) };
    export const Todo = { render: () => <img src="data:," />, parameters: { a11y: { test: 'todo' } } };`,
  ),
  'src/factory.stories.jsx': `import { definePreview } from 'previewkit/react';
    import { expect } from 'storybook/test';
    const preview = definePreview({});
    const meta = preview.meta({ title: 'Factory' });
    export const Base = meta.story({ render: () => 'base' });
    Base.test('has its text', ({ canvasElement }) => expect(canvasElement).toHaveTextContent('base'));`,
};

const BAD = {
  'src/bad.stories.jsx': stories(
    'Bad',
    `export const Throws = () => { throw new Error('no theme'); };
    export const Plays = { play: async () => { action('saved')({ id: 7 }); await expect('a').toBe('b'); } };
    export const After = { afterEach: () => { throw new Error('after each'); } };
    export const Unlabelled = { render: () => <img src="data:," />, parameters: { a11y: { test: 'error' } } };
    export const Waits = { play: () => new Promise(() => {}) };
    export const Loops = () => { while (true); };
    export const Leaves = { play: () => { location.href = '/sign-in'; } };
    export const Reloads = { play: () => location.reload() };
    export const TakesTheTop = { play: () => { top.location.href = '/sign-in'; } };
    export const Last = {};`,
  ),
  'src/missing.stories.jsx': stories('Missing', "import './absent.js'; export const One = {};"),
  'src/typo.stories.jsx': 'export default {',
};

const GOOD_RESULTS = {
  ...{ Plain: 'passed', Left: 'skipped', Mocked: 'passed', Static: 'passed', Phone: 'passed' },
  ...{
    Absent: 'passed',
    Wide: 'passed',
    Todo: 'passed',
    Base: 'passed',
    'Base: has its text': 'passed',
  },
};

describe('a project with faults', () => {
  let project;
  let run;
  let results;
  beforeAll(async () => {
    project = createProject({ ...GOOD, ...BAD });
    run = await project.run(
      'test',
      '--testTimeout=3000',
      '--reporter=default',
      ...toJson('all.json'),
    );
    results = readResults(project, 'all.json');
  });
  afterAll(() => project.remove());

  test('passes its good stories, and ends with the pass rate and exit code 1', () => {
    expect(results).toMatchObject({ ...GOOD_RESULTS, Last: 'passed' });
    expect(run.output).toContain('1 story with accessibility violations to do.');
    expect(run.output.trim()).toMatch(/Pass rate: 47.6% \(10 of 21 stories\)$/);
    expect(run.code).toBe(1);
  });

  test.each([
    ['Throws', 'no theme'],
    ['After', 'after each'],
    ['Unlabelled', 'Accessibility violations: image-alt'],
    ['Waits', 'did not end within 3000 ms'],
    ['Loops', 'did not end within 3000 ms'],
    ['Leaves', 'left the page, for /sign-in'],
    ['Reloads', 'left the page'],
    ['Takes The Top', 'SecurityError'],
    ['One', 'Failed to resolve import "./absent.js"'],
    ['The file can be read', './src/typo.stories.jsx: Syntax error at line 1'],
  ])('fails "%s" alone, with its cause', (name, cause) => {
    expect(results[name]).toContain(cause);
  });

  test('a failure has the file, the story, the last actions and the address', () => {
    expect(run.output).toMatch(
      /src\/bad\.stories\.jsx > Plays\n.*expected 'a' to be 'b'.*\s+Last actions:\s+saved\(\{ ?id: 7 ?\}\)\s+Open it: http:\/\/localhost:6006\/\?path=\/story\/bad--plays/,
    );
  });
});

describe('a sound project', () => {
  let project;
  beforeAll(() => {
    project = createProject(GOOD);
  });
  afterAll(() => project.remove());

  test('takes a file filter, and reports coverage', async () => {
    const { code, output } = await project.run(
      'test',
      'good',
      '--coverage',
      '--coverage.reporter=text',
    );
    expect(output).toContain('Pass rate: 100% (7 of 7 stories)');
    expect(output).toMatch(/label\.js +\| +75 .*\| 3 /);
    expect(code).toBe(0);
  });

  test('fails when the filter finds nothing', async () => {
    const { code, output } = await project.run('test', 'nothing-by-this-name');
    expect([code, output]).toEqual([1, expect.stringContaining('No stories were tested.')]);
  });

  test('two shards merge to the whole', { timeout: 120_000 }, async () => {
    const counts = [];
    for (const shard of ['1/2', '2/2']) {
      const { output } = await project.run('test', '--shard', shard, '--reporter', 'blob');
      counts.push(Number(/of (\d+) stories/.exec(output)?.[1]));
    }
    expect(counts.toSorted()).toEqual([2, 7]);
    const { code, output } = await project.run('test', '--merge-reports', ...toJson('merged.json'));
    expect(readResults(project, 'merged.json')).toEqual(GOOD_RESULTS);
    expect([code, output]).toEqual([0, expect.stringContaining('(9 of 9 stories)')]);
  });

  test('a package that is first imported after an earlier run disturbs nothing', async () => {
    project.write({
      'src/new.stories.jsx': stories('New', "import 'immer'; export const One = {};"),
    });
    onTestFinished(() => project.write({ 'src/new.stories.jsx': null }));
    const { code, output } = await project.run('test');
    expect(output).not.toContain('reload');
    expect([code, output]).toEqual([0, expect.stringContaining('(10 of 10 stories)')]);
  });

  test("runs in the project's own Vitest config, with its tags and globals", async () => {
    project.write({
      'vitest.config.js': `import storyTests from ${JSON.stringify(join(root, 'dist/hosts/vitest/node/index.js'))};
        const tags = { exclude: ['slow'], skip: ['flaky'] };
        const plugin = storyTests({ tags, initialGlobals: { theme: 'dark' } });
        export default { test: { projects: [{ plugins: [plugin], test: { name: 'stories' } }] } };`,
      'src/options.stories.jsx': stories(
        'Options',
        `import measure from '@storybook/addon-measure';
        import { decorators } from '@storybook/addon-measure/preview';
        const hasTheme = (theme) => ({ globals }) => expect(globals.theme).toBe(theme);
        export const Dark = { play: hasTheme('dark') };
        export const Own = { globals: { theme: 'own' }, play: hasTheme('own') };
        export const Slow = { tags: ['slow'] };
        export const Flaky = { tags: ['flaky'] };
        export const Measured = {
          decorators,
          globals: { measureEnabled: true },
          play: () => expect(measure().initialGlobals).toEqual({ measureEnabled: false }),
        };`,
      ),
    });
    onTestFinished(() => project.write({ 'src/options.stories.jsx': null }));
    const command = join(root, 'node_modules/vitest/vitest.mjs');
    const { exited, output } = spawnCommand(['run', ...toJson('own.json')], {
      cwd: project.dir,
      command,
    });
    expect(await exited, output()).toBe(0);
    expect(readResults(project, 'own.json')).toEqual({
      ...GOOD_RESULTS,
      Dark: 'passed',
      Own: 'passed',
      Flaky: 'skipped',
      Measured: 'passed',
    });
  });

  test('with --watch, tests again what an edit touches', async () => {
    const { child, output } = spawnCommand(['test', '--watch'], { cwd: project.dir });
    onTestFinished(() => child.kill());
    await poll(output).toContain('(9 of 9 stories)');
    project.write({ 'src/label.js': "export const label = () => { throw new Error('edited'); };" });
    await poll(output).toContain('(6 of 7 stories)');
    project.write({ 'src/good.stories.jsx': stories('Good', 'export const Only = {};') });
    await poll(output).toContain('(1 of 1 story)');
  });
});

test("a story has the `define` of the project's Vite config, and its styles", async () => {
  const { code, output } = await useProject({
    '.storybook/main.js': "export default { stories: ['../src/*.stories.jsx'] };",
    'vite.config.js': `export default { define: { RELEASE: '"4.2"' } };`,
    'src/red.css': 'p { color: rgb(255, 0, 0) }',
    'src/defined.stories.jsx': stories(
      'Defined',
      "export const One = { play: () => expect(RELEASE).toBe('4.2') };",
    ),
    'src/styled.stories.jsx': stories(
      'Styled',
      `import './red.css';
      export const One = { play: ({ canvas }) => expect(getComputedStyle(canvas.getByText('Styled')).color).toBe('rgb(255, 0, 0)') };`,
    ),
  }).run('test');
  expect([code, output]).toEqual([0, expect.stringContaining('(2 of 2 stories)')]);
});

test('a project without stories fails, and is told of --ghost and init', async () => {
  const { code, output } = await useProject({}).run('test');
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/no stories were found.*--ghost.*previewkit init/s),
  ]);
});

test('a missing package or browser is named', async () => {
  const project = useProject(GOOD);
  const { output } = await project.run('test', '--coverage', '--coverage.provider=istanbul');
  expect(output).toMatch(/Run: npm install --save-dev @vitest\/coverage-istanbul@4\./);
  const env = { PATH: '', CHROME_BIN: '', PLAYWRIGHT_BROWSERS_PATH: project.dir };
  const without = spawnCommand(['test'], { cwd: project.dir, env });
  expect(await without.exited).toBe(1);
  expect(without.output()).toMatch(/^previewkit: .*Run: npx playwright install chromium/m);
});
