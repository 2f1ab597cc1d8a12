// @vitest-environment node
import { rmSync, writeFileSync } from 'node:fs';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { Indexer } from '../../../server/indexer/indexer.ts';
import { getDefaultSources, toStorySources } from '../../../server/project/story-sources.ts';
import { OLDER_VITE } from './parsers.ts';
import { writeFiles } from './write-files.ts';

const ONE = 'export default {}; export const A = {};';

/** Each parser has its own words for a syntax error. */
const toFacts = ({ index, status, notices }) => ({
  entries: Object.values(index.entries),
  problems: status.problems.map(({ file, message }) => [
    file,
    message.replace(/(column \d+):.*/, '$1'),
  ]),
  notices,
});

/** Every case is indexed as Vite 8 does it and as older ones do, and the two must agree. */
async function index(files, stories) {
  const root = writeFiles(files);
  const sources = stories ? toStorySources(stories, `${root}/.storybook`) : getDefaultSources(root);
  const previewFile = files['preview.ts'] && `${root}/preview.ts`;
  const result = await new Indexer({ vite, root, sources, previewFile }).refresh();
  const older = await new Indexer({ vite: OLDER_VITE, root, sources, previewFile }).refresh();
  expect(toFacts(older)).toEqual(toFacts(result));
  const entries = Object.values(result.index.entries);
  return { ...result, ...result.status, entries, titles: entries.map(({ title }) => title) };
}

test.each([
  [
    `const meta = { title: 'T' } satisfies M as N; export default meta; export const A: S = { name: 'First' };`,
    ['t--a First'],
  ],
  [
    `const T = 'Kit'; const base = { title: \`\${T}/\` + 'X' }; const m = { ...base }; export { m as default }; export function longName() {}`,
    ['kit-x--long-name Long Name'],
  ],
  [
    `export default { title: 'T', id: 'own' }; export const A = Template.bind({}); A.storyName = 'Two'; export type P = 1; export interface Q {}`,
    ['own--a Two'],
  ],
  [
    `export default { title: 'T', excludeStories: /Data$/ }; export const someData = 1, B = {}; export { C as D } from './x';`,
    ['t--b B', 't--d D'],
  ],
  [
    `export default { title: 'T', includeStories: ['B'] }; export const A = {}, B = { parameters: { __id: 'fixed' } };`,
    ['fixed B'],
  ],
  [
    `export default { title: 'T' }; export const A = {}, B = {}; export const __namedExportsOrder = ['B', 'A'];`,
    ['t--b B', 't--a A'],
  ],
  [
    `// export const No = {}\nexport default { title: 'T' }; export const A = () => <p>export const Nor = {'{}'}</p>;`,
    ['t--a A'],
  ],
  [
    `export default { title: 'T' }; export const A = { name: 'First' }; export const B = { ...A };`,
    ['t--a First', 't--b B'],
  ],
  [
    `import p from '#p'; const m = p.type<X>().meta({ title: 'T' }); export const A = m.story({ name: 'N' }), B = A.extend({}), helper = {};`,
    ['t--a N', 't--b B'],
  ],
  [
    `import p from '#p'; import * as other from './other'; const m = p.meta({ title: 'T' }); export const A = other.A.extend({});`,
    ['t--a A'],
  ],
  [
    `\uFEFFexport default {\r\n title: 'Формы/Поле ввода' };\r\nexport const Пустое = {};\r\n`,
    ['формы-поле-ввода--пустое Пустое'],
  ],
  [
    `const a = b, b = a, c = { ...c }; export default { title: 'T', ...c }; export const A = a;`,
    ['t--a A'],
  ],
])('reads %s', async (source, expected) => {
  const { entries, problems } = await index({ 'x.stories.tsx': source });
  expect(problems).toEqual([]);
  expect(entries.map(({ id, name }) => `${id} ${name}`)).toEqual(expected);
});

test.each([
  ['// é名\nexport const = 1', /^Syntax error at line 2, column 14/],
  ['export const A = {};', /no default export/],
  ['export default make();', /must be an object written in this file/],
  ['export default { title: make() };', /`title` must be a string written in this file, because/],
  ['export default { tags: "a" };', /`tags` must be a list of strings/],
  ['export default { title: "?" }; export const A = {};', /title "\?" has no letter or digit/],
  [
    'export default { title: "good" }; export const A = {};',
    /Duplicate story id "good--a".*\.\/good\.stories\.js/,
  ],
])('reports %s, and keeps the other file', async (source, message) => {
  const { entries, problems } = await index({ 'good.stories.js': ONE, 'x.stories.ts': source });
  expect(problems).toMatchObject([
    { file: './x.stories.ts', message: expect.stringMatching(message) },
  ]);
  expect(entries.map(({ importPath }) => importPath)).toEqual(['./good.stories.js']);
});

test.each(['C#/x', 'why?', '100%'])('reports the path %s, which Vite cannot load', async (name) => {
  const { titles, problems } = await index({ 'good.stories.js': ONE, [`${name}.stories.js`]: ONE });
  expect(titles).toEqual(['good']);
  expect(problems).toMatchObject([
    { file: `./${name}.stories.js`, message: expect.stringMatching(/cannot load a path that has/) },
  ]);
});

test('lists destructured exports', async () => {
  const { entries, notices } = await index({
    'x.stories.js': `${ONE} const all = { B: { name: 'Bee' } };
      export const { B, c: { D = {} }, ...rest } = all; export const [E, , F] = make();`,
  });
  expect(entries.map(({ name }) => name)).toEqual(['A', 'Bee', 'D', 'E', 'F']);
  expect(notices).toEqual([]);
});

test('follows `export *` through files and loops, and names what it cannot follow', async () => {
  const { entries, notices } = await index({
    'x.stories.js': `export default { excludeStories: ['helper'] }; export const A = { name: 'Own' };
      export * from './more'; export * from 'kit';`,
    'more.ts': `export default {}; export const A = {}, B = { name: 'Bee', tags: ['b'] };
      export const ROWS = [1], helper = () => {}; export * from './last.js';`,
    'last.js': `export const C = {}; export * from './more'; export * from './x.stories.js';`,
  });
  expect(entries.map(({ id, name }) => `${id} ${name}`)).toEqual([
    'x--a Own',
    'x--b Bee',
    'x--c C',
  ]);
  expect(entries[1]).toMatchObject({ importPath: './x.stories.js', exportName: 'B' });
  expect(entries[1].tags).toContain('b');
  expect(notices).toEqual([expect.stringContaining('`export *` from "kit"')]);
});

test('the list follows the file behind an `export *` as it comes, breaks and is mended', async () => {
  const root = writeFiles({ 'x.stories.js': `${ONE} export * from './more.js';` });
  const indexer = new Indexer({ vite, root, sources: getDefaultSources(root) });
  await indexer.refresh();
  const save = async (code, event = 'change') => {
    writeFileSync(`${root}/more.js`, code);
    expect(indexer.invalidate(`${root}/more.js`, event)).toBe(true);
    const { index, status } = await indexer.refresh();
    return [...Object.keys(index.entries), ...status.problems.map(({ message }) => message)];
  };
  expect(await save('export const B = {};', 'add')).toEqual(['x--a', 'x--b']);
  expect((await save('export const = 1')).at(-1)).toMatch(/^In \.\/more\.js: Syntax error/);
  expect(await save('export const C = {};')).toEqual(['x--a', 'x--c']);
});

test('lists each story.test() after its story, and names one that it cannot list', async () => {
  const { entries, notices } = await index({
    'x.stories.js': `const m = p.meta({}); const a = m.story({ name: 'First' }); export { a as A };
      export const B = a.extend({}); export { C } from './c.js';
      a.test('is saved!', () => {}); a.test('slow', { tags: ['!test'] }, () => {});
      a.test(makeName(), () => {});`,
  });
  expect(entries.map(({ id }) => id)).toEqual([
    'x--a',
    'x--a:is-saved',
    'x--a:slow',
    'x--b',
    'x--c',
  ]);
  expect(entries[2]).toMatchObject({
    subtype: 'test',
    name: 'slow',
    parent: 'x--a',
    parentName: 'First',
    exportName: 'A',
    tags: ['dev', 'manifest', 'test-fn'],
  });
  expect(notices).toEqual([expect.stringContaining('`story.test()` whose name')]);
});

test('names a file that has a meta and no story', async () => {
  const { notices, problems } = await index({
    'good.stories.js': ONE,
    'a.stories.js': 'export default {};',
    'b.stories.js': `export default { includeStories: ['No'] }; export const A = {};`,
    'c.stories.js': `import preview from './preview'; const meta = preview.meta({});`,
  });
  expect(notices).toEqual(
    ['a', 'b', 'c'].map((name) => expect.stringMatching(`${name}.stories.js.*no story`)),
  );
  expect(problems).toEqual([]);
});

test('finds stories without a configuration, and takes titles from their paths', async () => {
  const names = [
    'src/ui/Button/button',
    'src/ui/Card/index',
    'lib/A b',
    'node_modules/x/No',
    'dist/No',
  ];
  const { titles, notices, problems } = await index({
    ...Object.fromEntries(names.map((name) => [`${name}.stories.tsx`, ONE])),
    'src/x.stories.css': '',
    'src/x.stories.d.ts': '',
    'src/x.stories.mdx': '',
  });
  expect(titles).toEqual(['ui/button', 'ui/Card', 'lib/A b']);
  expect([notices, problems]).toEqual([
    ['a .stories.mdx story file is not supported, and is left out.'],
    [],
  ]);
});

test('follows every form of `stories`', async () => {
  const names = [
    'a/One.story.js',
    'a/Not.story.js',
    'b/x/Two.stories.js',
    'c/Three.js',
    'app/(shop)/Four.stories.js',
    'd/Five.js',
  ];
  const { titles } = await index(Object.fromEntries(names.map((name) => [name, ONE])), [
    '../b',
    '../a/**/*.story.@(js|ts)',
    '!../a/Not.*',
    { directory: '../c', files: '*.js', titlePrefix: 'Pre/fix' },
    '../app/(shop)/*.stories.js',
    '../d/Five.js',
  ]);
  expect(titles).toEqual(['x/Two', 'One', 'Pre/fix/Three', 'Four', 'Five']);
});

test('joins the tags of project, meta and story', async () => {
  const { entries } = await index({
    'preview.ts': `export default definePreview({ tags: ['p', 'q'] });`,
    'x.stories.ts': `const m = p.meta({ tags: ['m', '!q'] }); export const A = m.story({ tags: ['a'], play() {} }), B = A.extend({ tags: ['!dev'] });`,
  });
  expect(entries.map(({ tags }) => tags.join())).toEqual([
    'dev,test,manifest,p,m,a,play-fn',
    'test,manifest,p,m,a,play-fn',
  ]);
});

test.each([
  [`{ method: 'alphabetical' }`, 'A/x A/y B2 B10 C'],
  [`{ order: ['C', '*', 'A', ['y']] }`, 'C B10 B2 A/y A/x'],
  [`['B2']`, 'B2 B10 A/x A/y C'],
  ['(a, b) => b.title.localeCompare(a.title)', 'C B2 B10 A/y A/x'],
  ['(a, b) => outside(a, b)', 'B10 A/x C A/y B2'],
])('sorts by %s', async (storySort, expected) => {
  const files = ['B10', 'A/x', 'C', 'A/y', 'B2'].map((title, at) => [
    `${at}.stories.js`,
    ONE.replace('{}', `{ title: '${title}' }`),
  ]);
  const { titles, notices } = await index({
    ...Object.fromEntries(files),
    'preview.ts': `export const parameters = { options: { storySort: ${storySort} } };`,
  });
  expect(titles.join(' ')).toBe(expected);
  expect(notices).toHaveLength(storySort.includes('outside') ? 1 : 0);
});

test('a file that was away during a search comes back, though the watcher calls that a change', async () => {
  const root = writeFiles({ 'A.stories.js': ONE });
  const indexer = new Indexer({ vite, root, sources: getDefaultSources(root) });
  const listIds = async () => Object.keys((await indexer.refresh()).index.entries);
  expect(await listIds()).toEqual(['a--a']);
  rmSync(`${root}/A.stories.js`);
  writeFileSync(`${root}/B.stories.js`, ONE);
  indexer.invalidate(`${root}/B.stories.js`, 'add');
  expect(await listIds()).toEqual(['b--a']);
  writeFileSync(`${root}/A.stories.js`, ONE);
  expect(indexer.invalidate(`${root}/A.stories.js`, 'change')).toBe(true);
  expect(await listIds()).toEqual(['a--a', 'b--a']);
});

test.each([
  'storySort: (a: Entry, b: Entry): number => b.title.localeCompare(a.title)',
  'storySort<T extends Entry>(a: T, b: T) { return b.title.localeCompare(a.title); }',
])('before Vite 8, sorts by a function with types: %s', async (option) => {
  const root = writeFiles({
    'A.stories.js': ONE,
    'B.stories.js': ONE,
    'preview.ts': `export const parameters = { options: { ${option} } };`,
  });
  const input = { root, sources: getDefaultSources(root), previewFile: `${root}/preview.ts` };
  const { index } = await new Indexer({ ...input, vite: OLDER_VITE }).refresh();
  expect(Object.keys(index.entries)).toEqual(['b--a', 'a--a']);
});
