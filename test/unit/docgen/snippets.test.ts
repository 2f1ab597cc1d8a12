// @vitest-environment node
import { parse } from '@babel/parser';
import { expect, test } from 'vitest';
import { createSnippet } from '../../../features/manifests/create-snippet.ts';
import { findMeta } from '../../../server/docgen/find-meta.ts';
import { SourcePrinter } from '../../../server/snippets/source-printer.ts';
import { readModule } from '../../../server/source/source-module.ts';
import { PARSERS } from '../workbench/parsers.ts';

const META = `import { B, data } from './b'; export default { component: B, args: { a: 1 } };`;

async function printWith(vite, source) {
  const module = await readModule(vite, 'a.tsx', source);
  const meta = module.scope.fields(findMeta(module.scope));
  const snippet = createSnippet(new SourcePrinter(module), meta, 'S');
  // It throws unless the snippet is valid code.
  parse(snippet, { plugins: ['jsx', 'typescript'] });
  return snippet;
}

async function snippetOf(source) {
  const [first, second] = await Promise.all(PARSERS.map(([, vite]) => printWith(vite, source)));
  expect(second).toBe(first);
  const fromWindows = `\uFEFF${source.replaceAll('\n', '\r\n')}`;
  for (const [, vite] of PARSERS) expect(await printWith(vite, fromWindows)).toBe(first);
  return first;
}

test.each([
  ['{}', '<B a={1} />'],
  [`{ args: { a: 'x', on: true, off: false } }`, '<B a="x" on off={false} />'],
  [`{ args: { a: 'say "hi"', 'x y': 2 } }`, `<B a={'say "hi"'} {...{ "x y": 2 }} />`],
  [`{ args: { children: 'Go' } }`, '<B a={1}>Go</B>'],
  [`{ args: { children: 'a < b' } }`, `<B a={1}>{'a < b'}</B>`],
  ['{ args: { children: <i /> } } satisfies Story', '<B a={1}><i /></B>'],
  ['{ args: { ...data, go(x) {} } }', '<B a={1} {...data} go={function (x) {}} />'],
  ['{ render: (args) => <p><B {...args} /></p> }', '<p><B a={1} /></p>'],
  ['{ render: (p: Props) => <B a={0} b {...p} /> }', '<B b a={1} />'],
  ['{ render: (args) => <B {...args} a={2} /> }', '<B a={2} />'],
  [`{ args: { children: 'Go' }, render: (args) => <B {...args}/> }`, '<B a={1}>Go</B>'],
  [`{ args: { children: 'Go' }, render: (args) => <B {...args}>Own</B> }`, '<B a={1}>Own</B>'],
  [`{ args: { children: 'Go' }, render: (args) => <B {...args} a={2}></B> }`, '<B a={2}>Go</B>'],
  [`{ args: { a: 'x' }, render: (args) => <B b={args.a}>{args.a}</B> }`, '<B b="x">x</B>'],
  ['{ render(args) { return <B b={args.a + 1} />; } }', '{ return <B b={1 + 1} />; }'],
  [
    '{ render: (args) => data.map((args) => <B {...args} />) }',
    'data.map((args) => <B {...args} />)',
  ],
  ['() => <hr />', '<hr />'],
  [`({ args: { a: ('😀é'), b: (1 + 2) * 3 } })`, '<B a="😀é" b={(1 + 2) * 3} />'],
  [`{ args: { a: '?b&c', b: '&lt;' } }`, `<B a="?b&c" b={'&lt;'} />`],
  ['() => (\n    <p>\n      <hr />\n    </p>)', '(\n  <p>\n    <hr />\n  </p>\n)'],
])('the story %s', async (story, body) => {
  expect(await snippetOf(`${META} export const S = ${story};`)).toBe(`const S = () => ${body};`);
});

test.each([
  ['(args) => <B b={use(args)} />', 'const args = { a: 1 };\nconst S = () => <B b={use(args)} />;'],
  [
    '({ a, ...rest }: Props) => <B b={a} {...rest} />',
    'const { a, ...rest } = { a: 1 };\nconst S = () => <B b={a} {...rest} />;',
  ],
  ['wrap(B)', 'const Component = wrap(B);\nconst S = () => <Component a={1} />;'],
])('what cannot be written in place becomes a constant: %s', async (render, snippet) => {
  expect(await snippetOf(`${META} export const S = { render: ${render} };`)).toBe(snippet);
});

test.each([
  [
    'another story and a constant',
    `${META} const list = [3]; const P = { args: { b: 2 } };
     export const S = { ...P, args: { ...P.args, list } };`,
    '<B a={1} b={2} list={[3]} />',
  ],
  [
    'a template of CSF 2',
    `${META} const T = (args) => <B {...args} />; export const S = T.bind({}); S.args = { b: 2 };`,
    '<B a={1} b={2} />',
  ],
  [
    'factories',
    `const meta = preview.meta({ component: Menu.Item, args: { a: 1 } });
     const P = meta.story({ args: { b: 2 } }), Q = meta.story({ args: { c: 3 } });
     export const S = P.extend({ args: { ...Q.input.args } });`,
    '<Menu.Item a={1} b={2} c={3} />',
  ],
])('args come from %s', async (_name, source, body) => {
  expect(await snippetOf(source)).toBe(`const S = () => ${body};`);
});
