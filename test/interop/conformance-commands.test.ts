import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { runGit } from '../e2e/diff/repo.mjs';
import { toJson } from '../e2e/vitest/read-report.mjs';
import { noticeText, panelText, poll } from '../e2e/workbench/project.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { previewOf } from '../support/workbench.mjs';
import { FIXTURES } from './conformance/harness/fixtures.mjs';
import { useProjects } from './conformance/harness/use-projects.mjs';

const open = useBrowser();
const projects = useProjects();
const COMPLAINT = /optimi[sz]ed|reload|warn|error|previewkit:/i;
const THROW = 'new Error(`fault in $';

const isNews = (message) => !message.startsWith('Lit is in dev mode');

const read = (project, file) => readFileSync(join(project.dir, file), 'utf8');

/** The one source file that has a text, and the line that it is on. */
function locate(project, text) {
  const files = globSync('src/**', { cwd: project.dir }).filter((file) =>
    read(project, file).includes(text),
  );
  expect(files, `the files with ${text}`).toHaveLength(1);
  const [file] = files;
  return { file, line: read(project, file).split(text)[0].split('\n').length };
}

/** Changes a file until the running test ends. Returns the function that undoes it sooner. */
function edit(project, file, change) {
  const before = read(project, file);
  project.write(file, change(before));
  const undo = () => void (read(project, file) === before || project.write(file, before));
  onTestFinished(undo);
  return undo;
}

const replace = (project, from, to) =>
  edit(project, locate(project, from).file, (text) => text.replace(from, to));

/** Puts a statement before all others in the file of `Counter`. */
const plant = (project, statement) =>
  edit(project, locate(project, ' edition').file, (text) =>
    text.replace(text.includes('<script') ? /<script[^>]*>/ : /^/, `$&\n${statement}\n`),
  );

/** Polls an element of a frame that may be loading anew. */
const pollElement = (locator, get) =>
  poll(() => locator.evaluateAll(get).catch(() => 'the page is reloading'));

const counterIn = (frame) =>
  pollElement(frame.locator('button.counter'), (all) =>
    all
      .map((each) => `${each.textContent.trim()}, ${each.title}, ${getComputedStyle(each).padding}`)
      .join('\n'),
  );

describe.each(FIXTURES.map((fixture) => [fixture.name, fixture]))('%s:', (_name, fixture) => {
  describe('with no server,', { timeout: 240_000 }, () => {
    let project;
    beforeAll(() => {
      project = projects.createOurs(fixture);
    });

    test('there is no Storybook, and no React unless the project is written in it', () => {
      const has = (name) => existsSync(join(project.dir, 'node_modules', name));
      expect(['storybook', '@storybook'].filter(has)).toEqual([]);
      expect(has('react')).toBe(!!fixture.manifest.dependencies?.react);
    });

    test('test fails each broken story with its own error, and no other', async () => {
      await project.run(['index', '-o', 'index.json']);
      const { code, output } = await project.run(['test', ...toJson('report.json')]);
      const stories = Object.values(JSON.parse(read(project, 'index.json')).entries).filter(
        ({ type }) => type === 'story',
      );
      const expected = stories.map(({ importPath, name, tags }) => [
        `${importPath.split('/').at(-1)}: ${name}`,
        tags.includes('broken')
          ? expect.stringContaining(`fault in ${name.toLowerCase()}`)
          : 'passed',
      ]);
      const results = JSON.parse(read(project, 'report.json')).testResults.flatMap((file) =>
        file.assertionResults.map(({ title, status, failureMessages }) => [
          `${file.name.split('/').at(-1)}: ${title}`,
          failureMessages[0] ?? status,
        ]),
      );
      expect(Object.fromEntries(results), output).toEqual(Object.fromEntries(expected));
      expect(output).not.toMatch(/reload|Unhandled/i);
      expect(code).toBe(1);
    });

    test('diff names the line of a changed style, and leaves other stories alone', async () => {
      project.write('.gitignore', 'node_modules\n.svelte-kit\n*report.json\n');
      for (const args of ['init --initial-branch main', 'add --all', 'commit --message Start'])
        runGit(project.dir, ...args.split(' '));
      const place = locate(project, 'padding: 8px;');
      replace(project, 'padding: 8px;', 'padding: 12px;');
      const only = ['--only', 'counter--basic', '--only', 'faults--sound'];
      const { code, output } = await project.run([
        'diff',
        'main',
        ...only,
        '--json',
        'diff-report.json',
      ]);
      expect(code, output).toBe(1);
      const { stories } = JSON.parse(read(project, 'diff-report.json'));
      const [changed, other] = stories;
      expect(changed, output).toMatchObject({ id: 'counter--basic', status: 'changed' });
      expect(changed.causes).toMatchObject([
        { kind: 'style', name: 'padding', old: '8px', new: '12px' },
      ]);
      expect(changed.causes[0]).toMatchObject(place);
      expect(other.status).toMatch(/same|skipped/);
    });
  });

  test('with Storybook still installed, dev plays a story and shows a docs page', async () => {
    const server = await projects.createOurs(fixture, { keepsStorybook: true }).start();
    onTestFinished(server.close);
    const { page, problems } = await open(server.storyUrl('counter--played'));
    await page.getByRole('tab', { name: /^Play/ }).click();
    await panelText(page).toMatch(/passed/i);
    await page.goto(`${server.url}?path=/docs/counter--docs`);
    await counterIn(previewOf(page)).toMatch(/^Apples 0/);
    expect(problems.filter(isNews)).toEqual([]);
    expect(server.output()).not.toMatch(COMPLAINT);
  });

  describe('under dev,', () => {
    let project;
    let server;
    beforeAll(async () => {
      project = projects.createOurs(fixture);
      // As in most projects, only stories import the components.
      project.write(
        '.storybook/preview.js',
        "export const globalTypes = { locale: { toolbar: { items: ['en', 'fr'] } } };",
      );
      server = await project.start();
    });
    afterAll(() => server?.close());

    async function openCounter() {
      const session = await open(server.storyUrl('counter--basic'));
      await counterIn(previewOf(session.page)).toBe('Apples 0, first edition, 8px');
      return session;
    }

    test('a story, its actions, its variants and a docs page show with no reload', async () => {
      const { page, problems } = await openCounter();
      await previewOf(page).locator('button.counter').click();
      await page.getByRole('tab', { name: /^Actions/ }).click();
      await panelText(page).toContain('onCount');
      await page.goto(`${server.url}?path=/docs/guide--docs`);
      await counterIn(previewOf(page)).toMatch(/^Apples 0.*\nCount 0/);
      await page.goto(`${server.storyUrl('counter--basic')}&variants=globals.locale`);
      for (const name of ['en', 'fr']) {
        const frame = page.getByRole('region', { name, exact: true }).frameLocator('iframe');
        await counterIn(frame).toContain('Apples 0');
      }
      expect(problems.filter(isNews)).toEqual([]);
      expect(server.output()).not.toMatch(COMPLAINT);
    });

    test('inspect gives what a story shows and does, and where one fails', async () => {
      const inspect = async (...args) => {
        const { code, output } = await project.run(['inspect', '--json', ...args], {
          PREVIEWKIT_CACHE_DIR: server.cache,
        });
        expect(output).toMatch(/^\{/);
        return { code, ...JSON.parse(output) };
      };
      expect(await inspect('counter--played', '--args', '{"size":"large"}')).toMatchObject({
        code: 0,
        verdict: 'passed',
        accessibilityTree: { items: [expect.stringMatching(/button "Count ?2"/)] },
        actions: { items: [{ name: 'onCount', args: '2' }] },
        console: { items: [] },
      });
      const { file, line } = locate(project, THROW);
      for (const place of ['update', 'handler']) {
        expect(await inspect(`faults--${place}`)).toMatchObject({
          code: 1,
          verdict: 'failed',
          error: expect.stringContaining(`fault in ${place}`),
          errorPlace: `${file}:${line}`,
        });
      }
    });

    test('saving a component, its style or a story shows at once, and keeps the changed args', async () => {
      const { page } = await openCounter();
      const counter = () => counterIn(previewOf(page));
      await page.getByRole('tab', { name: /^Controls/ }).click();
      await page.getByRole('textbox', { name: 'label' }).fill('Pears');
      await counter().toContain('Pears 0');
      replace(project, 'first edition', 'second edition');
      await counter().toBe('Pears 0, second edition, 8px');
      replace(project, 'padding: 8px;', 'padding: 12px;');
      await counter().toBe('Pears 0, second edition, 12px');
      edit(project, 'src/counter.stories.js', (text) =>
        text.replace(
          "'Apples' }",
          "'Apples' }, play: ({ canvasElement }) => findButton(canvasElement).click()",
        ),
      );
      await counter().toBe('Pears 1, second edition, 12px');
    });

    test('a broken component is named, and the story comes back when it is mended', async () => {
      const { page } = await openCounter();
      const { file } = locate(project, ' edition');
      for (const [statement, notice] of [
        ['const = ;', file],
        ["throw new Error('planted');", 'planted'],
      ]) {
        const mend = plant(project, statement);
        await noticeText(page).toContain(notice);
        mend();
        await noticeText(page).toBe('');
        await counterIn(previewOf(page)).toContain('Apples 0');
      }
    });

    test('the sidebar tests a story, and an edit to its component outdates the result', async () => {
      const { page } = await open(server.storyUrl('faults--sound'));
      const rowOf = (id) => page.locator(`[data-key="${id}"]`);
      const markOf = (id) =>
        pollElement(rowOf(id).locator('.wb-mark'), ([mark]) => mark?.dataset.status);
      await page.getByRole('region', { name: 'Test run' }).waitFor();
      await rowOf('/Faults').press('Shift+Enter');
      await markOf('faults--update').toBe('error');
      await markOf('faults--still-sound').toBe('success');
      edit(project, locate(project, THROW).file, (text) => `${text}\n`);
      await markOf('faults--still-sound').toBe('modified');
    });

    test('a change of the config restarts the server, and the story comes back', async () => {
      const { page } = await openCounter();
      project.write('.storybook/preview-head.html', '<style>:root { color: rgb(1, 2, 3) }</style>');
      await pollElement(
        previewOf(page).locator('html'),
        ([root]) => root && getComputedStyle(root).color,
      ).toBe('rgb(1, 2, 3)');
      await counterIn(previewOf(page)).toContain('Apples 0');
      expect(server.output()).toContain('restarts');
    });
  });
});
