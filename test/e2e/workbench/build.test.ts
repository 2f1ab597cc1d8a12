import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { measurePageSizes, PAGE_BUDGETS } from '../../support/page-sizes.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf, spawnCommand } from '../../support/workbench.mjs';
import { createProject, noticeText, panelText, poll, row, useProject } from './project.mjs';

const STRICT_CSP = "default-src 'self'; require-trusted-types-for 'script'";
const STORY = `import { action } from 'previewkit/actions';
  export default {};
  export const Plain = () => <button onClick={action('clicked')}>plain</button>;
  export const Throws = () => { throw new Error('no stock'); };`;

const open = useBrowser();

describe('a built site', () => {
  let project;
  let built;
  let site;
  beforeAll(async () => {
    project = createProject({
      'src/Кнопка один.stories.jsx': STORY,
      'src/Broken.stories.jsx': 'export default {',
      'previewkit-static/.previewkit-files.json':
        '{"version":1,"files":["iframe.html","stale.js"]}',
      'previewkit-static/iframe.html': 'earlier build',
      'previewkit-static/stale.js': '',
    });
    built = await project.run('build');
    const headers = { 'content-security-policy': STRICT_CSP };
    site = await serveFiles(join(project.dir, 'previewkit-static'), '/a/b/', headers);
  });
  afterAll(() => {
    site?.close();
    project.remove();
  });

  test('replaces the earlier build, and names a broken file in its output and exit code', () => {
    expect(built.output).toMatch(/Broken\.stories\.jsx: Syntax error[\s\S]*1 problem/);
    expect(built.output).toContain('Wrote previewkit-static');
    expect(built.code).toBe(1);
    expect(readdirSync(join(project.dir, 'previewkit-static')).sort()).toEqual([
      '.previewkit-files.json',
      'assets',
      'iframe.html',
      'index-status.json',
      'index.html',
      'index.json',
      'manifests',
      'node-imports.json',
      'previewkit.svg',
      'project.json',
    ]);
  });

  test('works under a strict CSP', async () => {
    const { page, problems } = await open(site.url);
    await previewOf(page).getByRole('button').click();
    await panelText(page).toContain('clicked');
    expect(await page.locator('.wb-problems').innerText()).toContain('./src/Broken.stories.jsx');
    expect(problems).toEqual([]);
    await row(page, 'Throws').click();
    await noticeText(page).toContain('no stock');
    expect(problems.filter((text) => !text.includes('no stock'))).toEqual([]);
  });

  test('keeps each page, with React and all that it loads for a story, within its budget', async ({
    annotate,
  }) => {
    const sizes = await measurePageSizes((await open()).page, site.url);
    for (const [side, budget] of Object.entries(PAGE_BUDGETS)) {
      await annotate(`${side}: ${sizes[side]} bytes`);
      expect(sizes[side], side).toBeLessThanOrEqual(budget);
    }
  });
});

describe('the command', () => {
  test('prints its help', async () => {
    const { code, output } = await useProject({}).run('dev', '--help');
    expect(output).toMatch(/previewkit dev[\s\S]*--port[\s\S]*--host[\s\S]*--output-dir/);
    expect(code).toBe(0);
  });

  test.each(['src', '.', '..', 'package.json', 'public/site'])(
    'never replaces %s with a build',
    async (dir) => {
      const project = useProject({ 'src/A.stories.jsx': STORY, 'public/kept.txt': '' });
      const { code, output } = await project.run('build', '-o', dir);
      expect(output).toMatch(
        /previewkit: [\s\S]*(not from an earlier build|holds the project|is a file|overlaps the static folder)/,
      );
      expect(code).toBe(1);
      expect(existsSync(join(project.dir, 'src/A.stories.jsx'))).toBe(true);
    },
  );

  test.each([
    [{}, /no stories were found\. Looked for:\n {2}\.\/src[\s\S]*previewkit init/],
    [
      { '.storybook/main.js': 'throw new Error("no tokens")' },
      /main\.js could not be used\.\nno tokens/,
    ],
    [{ '.storybook/main.cjs': 'module.exports = { stories: 3 }' }, /`stories` must be a list/],
    [{ 'A.stories.jsx': 'export default {};' }, /nothing to build: no story .*A\.stories\.jsx/],
    [{ 'A.stories.jsx': 'export default {' }, /Syntax error[\s\S]*nothing to build/],
    [{ 'vite.config.js': 'export default {' }, /Vite config could not be loaded/],
    [
      {
        'A.stories.jsx': STORY,
        '.storybook/preview.js': `import '../theme';`,
        'theme.ts': 'let {',
      },
      /the build failed\.\n\.\/theme\.ts: /,
    ],
    [
      { 'A.stories.jsx': STORY, '.storybook/manager.js': `import 'no-such-theme';` },
      /the build failed\.\n\.\/\.storybook\/manager\.js: .*"no-such-theme"/,
    ],
  ])('explains a project that it cannot build: %#', async (files, message) => {
    const project = useProject(files);
    const { code, output } = await project.run('build');
    expect(output).toMatch(message);
    expect(existsSync(join(project.dir, 'previewkit-static'))).toBe(false);
    expect(output).not.toMatch(/\n\s+at /);
    expect(code).toBe(1);
  });

  test('says so when the project has no React', async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'previewkit-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    // A test runner lets every folder find its own packages, through NODE_PATH.
    const { exited, output } = spawnCommand(['build'], { cwd, env: { NODE_PATH: undefined } });
    expect(await exited).toBe(1);
    expect(output()).toContain('npm install --save-dev react@19 react-dom@19');
  });

  test('stops when the port that it was given is taken', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void other.close());
    await poll(() => other.listening).toBe(true);
    const { port } = other.address();
    const { code, output } = await useProject({}).run('dev', '--port', String(port));
    expect(output).toContain(`previewkit: cannot listen on 127.0.0.1:${port}`);
    expect(code).toBe(1);
  });
});
