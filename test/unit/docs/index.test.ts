// @vitest-environment node
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { Indexer } from '../../../server/indexer/indexer.ts';
import { readMdxFile } from '../../../server/mdx/read-mdx-file.ts';
import { readStoryTexts } from '../../../server/mdx/read-story-texts.ts';
import { getDefaultSources, toStorySources } from '../../../server/project/story-sources.ts';
import { SVELTE_STORIES } from '../../../stories/protocol/svelte-csf.ts';
import { PARSERS } from '../workbench/parsers.ts';
import { writeFiles } from '../workbench/write-files.ts';

const BLOCKS = "import { Meta, Canvas, IconItem } from '@storybook/blocks';\n";
const csf = (meta = '') => `export default { title: 'Kit/A', ${meta} }; export const One = {};`;
const attached = (props = '', body = '') =>
  `${BLOCKS}import * as S from './a.stories';\n\n<Meta of={S} ${props} />\n\n${body}`;

async function index(files, settings = {}) {
  const root = writeFiles(files);
  const sources = toStorySources(
    ['../**/*.mdx', '../**/*.stories.@(ts|svelte)'],
    `${root}/.storybook`,
  );
  const indexer = new Indexer({ vite, root, sources, ...settings });
  const { index, status, hasDocs } = await indexer.refresh();
  const problems = status.problems.map(({ file, message }) => `${file}: ${message}`);
  return {
    root,
    indexer,
    hasDocs,
    problems,
    entries: index.entries,
    ids: Object.keys(index.entries),
  };
}

test('gives pages the ids, names, tags and imports that Storybook does', async () => {
  const { entries, problems } = await index({
    'a.stories.ts': csf("tags: ['autodocs', 'kit']"),
    'b.stories.ts': "export default { title: 'Kit/A', tags: ['autodocs'] }; export const Two = {};",
    'moreTips.mdx': `import * as B from './b.stories.ts';\n${attached("tags={['!test']}")}`,
    'guide/Start.mdx': '# Start',
    'own.mdx': `${BLOCKS}\n<Meta title="Kit/Own" id="x" name="Read me" />`,
    'template.mdx': `${BLOCKS}\n<Meta isTemplate />`,
  });
  const pages = Object.values(entries).filter(({ type }) => type === 'docs');
  expect(
    pages.map((page) => [
      page.id,
      page.title,
      page.name,
      page.tags.join(' '),
      ...page.storiesImports,
    ]),
  ).toEqual([
    ['guide-start--docs', 'guide/Start', 'Docs', 'dev test manifest unattached-mdx'],
    [
      'kit-a--moretips',
      'Kit/A',
      'moreTips',
      'dev manifest autodocs kit attached-mdx',
      './a.stories.ts',
      './b.stories.ts',
    ],
    ['x--read-me', 'Kit/Own', 'Read me', 'dev test manifest unattached-mdx'],
    ['kit-a--docs', 'Kit/A', 'Docs', 'dev test manifest autodocs kit', './b.stories.ts'],
  ]);
  expect(problems).toEqual([]);
});

test('a page can show, and belong to, a `.stories.svelte` file', async () => {
  const compiler = createRequire(import.meta.url).resolve('svelte/compiler');
  const imports = `${BLOCKS}import * as S from './a.stories.svelte';\n\n`;
  const { entries, problems } = await index(
    {
      'a.stories.svelte': `<script module>
      import { defineMeta } from 'previewkit/svelte';
      const { Story } = defineMeta({ title: 'Kit/A' });
    </script>
    <Story name="One">1</Story>`,
      'node_modules/svelte/package.json': '{ "name": "svelte", "version": "5.7.0" }',
      'node_modules/svelte/compiler.js': `module.exports = require(${JSON.stringify(compiler)});`,
      'a.mdx': `${imports}<Meta of={S} />`,
      'guide.mdx': `${imports}<Canvas of={S.One} />`,
    },
    { framework: { storyFiles: SVELTE_STORIES } },
  );
  expect(problems).toEqual([]);
  for (const id of ['kit-a--docs', 'guide--docs'])
    expect(entries[id].storiesImports).toEqual(['./a.stories.svelte']);
});

test.each([
  [{}, '', []],
  [{ docs: { defaultName: 'Read me' } }, "tags: ['autodocs']", ['kit-a--read-me']],
  [{ docs: { autodocs: true } }, '', ['kit-a--docs']],
  [{ docs: { autodocs: true } }, "tags: ['!autodocs']", []],
  [{ docs: { autodocs: false } }, "tags: ['autodocs']", []],
  [{ docs: { autodocs: true }, storybook: { major: 9 } }, '', []],
])('with %j and the meta { %s }, the pages are %j', async (settings, meta, pages) => {
  const { ids, hasDocs } = await index({ 'a.stories.ts': csf(meta) }, settings);
  expect([ids, hasDocs]).toEqual([[...pages, 'kit-a--one'], pages.length > 0]);
});

test('an MDX page replaces the generated one, and follows the title of its story file', async () => {
  const { root, indexer, entries } = await index({
    'a.stories.ts': csf("tags: ['autodocs']"),
    'a.mdx': attached(),
  });
  expect(entries['kit-a--docs'].importPath).toBe('./a.mdx');
  writeFileSync(`${root}/a.stories.ts`, csf().replace('Kit/A', 'New'));
  indexer.invalidate(`${root}/a.stories.ts`, 'change');
  expect(Object.keys((await indexer.refresh()).index.entries)).toEqual(['new--docs', 'new--one']);
});

test.each([
  ['# Fine\n\n{1 +}', /line 3, column \d+: Could not parse expression/],
  ['Text\n\n<b>\n', /line 3, column 1: Expected a closing tag for `<b>`/],
  [`${BLOCKS}\n<Meta title={name} />`, /Line 3: `title` of <Meta> must be a string/],
  [`${BLOCKS}\n<Meta of={S} />`, /Line 3: `of` of <Meta> must be an import/],
  [`${BLOCKS}\n<Meta />\n<Meta />`, /Line 4: a page may have only one <Meta>/],
  [attached().replace('a.stories', 'gone'), /Line 4: `of` of <Meta> points at ".\/gone"/],
  [attached('', '<Canvas of={S.Nope} />'), /Line 6: `of={S.Nope}` is no story. .* has One\./],
  [attached('name="One"'), /Duplicate id "kit-a--one": the docs page is left out/],
])('names the fault in %j, and lists the rest', async (text, message) => {
  const { ids, problems } = await index({ 'a.stories.ts': csf(), 'bad.mdx': text, 'good.mdx': '' });
  expect(problems).toEqual([expect.stringMatching(new RegExp(`^./bad.mdx: .*${message.source}`))]);
  expect(ids).toEqual(expect.arrayContaining(['good--docs', 'kit-a--one']));
});

test('without main.*, an MDX file is a page only if it imports the blocks', async () => {
  const root = writeFiles({ 'src/Intro.mdx': BLOCKS, 'src/blog/post.mdx': '<broken' });
  const result = await new Indexer({ vite, root, sources: getDefaultSources(root) }).refresh();
  expect([Object.keys(result.index.entries), result.status.problems]).toEqual([
    ['intro--docs'],
    [],
  ]);
});

test.each([
  ['# Text with <kbd>K</kbd>\n\n<IconItem name="a"><svg /></IconItem>', false],
  ['<div style={{ color: "#333" }} />', true],
  ['<style>{"p {}"}</style>', true],
  ['<Banner />', true],
  ['{[1].map(() => <Banner />)}', true],
])('%j has a look of its own: %s', async (body, hasOwnLook) => {
  expect(await readMdxFile('a.mdx', `${BLOCKS}\n${body}`)).toMatchObject({ hasOwnLook });
});

test.each(PARSERS)('%s reads the comments and source of stories in each form', async (_, vite) => {
  const texts = await readStoryTexts(
    vite,
    'a.stories.tsx',
    `/**
 * Two
 *
 * * lines
 */
const meta = { title: 'A' } satisfies Meta;
export default meta;
// No JSDoc, and /** not this */ either.
export const Plain = { args: { n: 1 as number } };
/** Earlier */
/** Short, at https://a.test 😀 */
/* plain */
// line
export const Short: Story = {
  render: () => (
    <p>
      text
    </p>
  ),
};
const Template = () => { useThing(); return <b />; };
const text = '/** in a string */';
export const Bare = {};
/** Bound */
export const Bound = Template.bind({});`,
  );
  expect(texts).toMatchObject({
    description: 'Two\n\n* lines',
    stories: {
      Plain: { description: undefined, source: '{ args: { n: 1 as number } }', snippet: undefined },
      Short: { description: 'Short, at https://a.test 😀', snippet: '<p>\n  text\n</p>' },
      Bare: { description: undefined },
      Bound: { description: 'Bound', snippet: '() => { useThing(); return <b />; }' },
    },
  });
});
