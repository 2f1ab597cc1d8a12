import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildSite } from '../../../features/diff/site/build-site.ts';
import { computeReach } from '../../../features/diff/site/compute-reach.ts';
import { createStyleLocator } from '../../../features/diff/site/create-style-locator.ts';
import { createProject } from '../workbench/project.mjs';
import { KIT, LOCAL_EDITS, REACH_PROJECT, swap } from './reach-project.mjs';

const sites = mkdtempSync(join(tmpdir(), 'previewkit-reach-'));
const readJson = ({ dir }, name) => JSON.parse(readFileSync(join(dir, name), 'utf8'));

/** Each site is built in a folder of its own, which is gone by the time that it is read. */
async function build(files) {
  const project = createProject(files);
  const dir = mkdtempSync(join(sites, 'site-'));
  await buildSite({ cwd: project.dir, outDir: dir }).finally(project.remove);
  return { dir };
}

async function change(files) {
  const head = await build({ ...REACH_PROJECT, ...files });
  const edits = Object.keys(files).map((file) => ({ file, digest: '', added: [], removed: [] }));
  const reach = computeReach(base, head, edits);
  const toFile = (name) => `./src/${name}.stories.jsx`;
  const all = Object.values(readJson(head, 'index.json').entries).map(({ title }) => title);
  return {
    head,
    all: all.sort(),
    reached: all.filter((name) => reach.isReached(toFile(name))),
    listEdits: (name) => reach.listEdits(toFile(name)).map(({ file }) => file),
  };
}

let base;
beforeAll(async () => {
  base = await build(REACH_PROJECT);
});
afterAll(() => rmSync(sites, { recursive: true }));

test('a site has the page of stories and the static files, and no manager', () => {
  for (const file of ['iframe.html', 'index.json', 'note.txt', 'deep/note.txt'])
    expect(existsSync(join(base.dir, file)), file).toBe(true);
  for (const file of ['index.html', 'manifests'])
    expect(existsSync(join(base.dir, file)), file).toBe(false);
});

test('each kind of edit reaches the story files that use it, and no other', async () => {
  const files = Object.assign({ 'README.md': 'Hello' }, ...Object.values(LOCAL_EDITS));
  const { reached, listEdits } = await change(files);
  expect(reached).toEqual(Object.keys(LOCAL_EDITS).sort());
  expect(listEdits('import')).toEqual(['src/inner.css']);
  expect(listEdits('constant')).toEqual(['src/gap.js']);
  expect(listEdits('font')).toEqual(['src/shop.woff2']);
  expect(listEdits('define')).toEqual(Object.keys(files));
  expect(listEdits('idle')).toEqual([]);
});

test.each([
  ['code that runs on import', swap('src/kit/Tag.jsx', 'Tag.d', 'document.title = "";\nTag.d')],
  ['a rule that needs no class of its own', swap('src/kit/Chip.module.css', '@', 'b { top: 0 } @')],
])('%s reaches every user of its barrel file', async (_name, files) => {
  expect((await change(files)).reached).toEqual(KIT);
});

test.each(
  [
    swap('src/theme.css', '1px', '2px'),
    swap('public/note.txt'),
    swap('static/deep/note.txt'),
    swap('.storybook/preview-head.html'),
  ].flatMap(Object.entries),
)('%s reaches every story file', async (file, text) => {
  const { all, reached, listEdits } = await change({ [file]: text, 'README.md': 'Hello' });
  expect(reached).toEqual(all);
  expect(listEdits('idle')).toEqual([file]);
});

test('an edit to a worker reaches its story, and a broken file does not stop the build', async () => {
  const broken = swap('src/gap.js', '1', '(');
  const { head, reached } = await change({ ...swap('src/job.js'), ...broken });
  expect(reached).toEqual(expect.arrayContaining(['constant', 'worker']));
  expect(readJson(head, 'index-status.json').problems).toMatchObject([
    { file: './src/gap.js', stops: ['./src/constant.stories.jsx'] },
  ]);
});

test('a site with no record is in doubt', () => {
  const edits = [{ file: 'a.css', digest: '', added: [], removed: [] }];
  expect(computeReach(base, base, edits).isReached('./src/idle.stories.jsx')).toBe(false);
  expect(computeReach({ dir: sites }, base, edits).isReached('./src/idle.stories.jsx')).toBe(true);
  expect(computeReach(base, base, edits).isReached('./src/unknown.stories.jsx')).toBe(true);
});

test.each([
  ['margin: 1px', 'src/theme.css', 2],
  ['padding: 1px', 'src/inner.css', 4],
  ['background: url', 'src/outer.css', 5],
  ['top: 1px', 'src/outer.css', 5],
  ['color: red', 'src/outer.css', 6],
  ['order: 1', 'src/kit/Card.module.css', 2],
  ['z-index: 2', 'src/kit/Chip.module.css', 6],
  ['order: 3', 'src/kit/Tag.module.css', 3],
  ['flex-grow: 7', 'src/inner-module.css', 6],
])('finds the source of %s', (text, file, line) => {
  const locate = createStyleLocator(base);
  const places = readdirSync(join(base.dir, 'assets'))
    .filter((name) => name.endsWith('.css'))
    .flatMap((name) =>
      readFileSync(join(base.dir, 'assets', name), 'utf8')
        .split('\n')
        .flatMap((it, at) =>
          it.includes(` ${text}`) ? [locate(`assets/${name}`, at, it.indexOf(text))] : [],
        ),
    );
  expect(places).toEqual([{ file, line }]);
});
