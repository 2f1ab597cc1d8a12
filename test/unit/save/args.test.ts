// @vitest-environment node
import { inspect } from 'node:util';
import fc from 'fast-check';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { runs } from '../../support/runs.ts';
import { CSF, edit, editAfter, FACTORY } from './edit.mjs';

const toB = { from: { x: 'a' }, to: { x: 'b' } };

describe('the ways to write a story', () => {
  test.each([
    ["export const A = { args: { x: 'a' } };", "export const A = { args: { x: 'b' } };"],
    ['export const A = {};', "export const A = {\n  args: {\n    x: 'b',\n  },\n};"],
    [
      "export const A = { args: { x: 'a' as X } satisfies P } as Story;",
      "export const A = { args: { x: 'b' as X } satisfies P } as Story;",
    ],
    [
      'const a = { args: { "x": 1 } };\nexport { a as A };',
      'const a = { args: { "x": \'b\' } };\nexport { a as A };',
    ],
    [
      "const own = { x: 'a' };\nexport const A = { args: own };",
      "const own = { x: 'b' };\nexport const A = { args: own };",
    ],
    [
      "const args = { x: 'a' };\nexport const A = { args }, B = { args };",
      "const args = { x: 'a' };\nexport const A = {\n  args: {\n    ...args,\n    x: 'b',\n  },\n}, B = { args };",
    ],
    [
      "export const A = { args: { x: 'a', ...rest } };",
      "export const A = { args: { ...rest, x: 'b' } };",
    ],
    [
      "const y = { y: 1 };\nexport const A = { args: { x: 'a', ...y } };",
      "const y = { y: 1 };\nexport const A = { args: { x: 'b', ...y } };",
    ],
    [
      'export const A = {\n  ...B,\n  play,\n};',
      "export const A = {\n  ...B,\n  args: {\n    ...B.args,\n    x: 'b',\n  },\n  play,\n};",
    ],
    [
      'export const A = {\n  args: own,\n  ...B,\n};',
      "export const A = {\n  ...B,\n  args: {\n    ...(B.args ?? own),\n    x: 'b',\n  },\n};",
    ],
    [
      'export const B = {};\nexport const A = B;',
      "export const B = {};\nexport const A = {\n  ...B,\n  args: {\n    x: 'b',\n  },\n};",
    ],
    [
      'export const A = T.bind({}); // why\nexport const B = {};',
      "export const A = T.bind({}); // why\nA.args = {\n  x: 'b',\n};\nexport const B = {};",
    ],
    [
      "export function A() {}\nA.args = { x: 'a' };",
      "export function A() {}\nA.args = { x: 'b' };",
    ],
    [
      'export const A = make();',
      "export const A = make();\nA.args = {\n  ...A.args,\n  x: 'b',\n};",
    ],
    [
      'export const A = { args: { x: (\n  <b />\n), y } };',
      "export const A = { args: { x: 'b', y } };",
    ],
  ])('%s', async (code, expected) => {
    expect(await editAfter(CSF, code, toB)).toBe(expected);
  });

  test.each([
    ["meta.story({ args: { x: 'a' } })", "meta.story({ args: { x: 'b' } })"],
    ['meta.story()', "meta.story({\n  args: {\n    x: 'b',\n  },\n})"],
    ['meta.story().extend({ args: { y } })', "meta.story().extend({ args: { y, x: 'b' } })"],
    ['meta.story(() => 1)', "meta.story({\n  render: () => 1,\n  args: {\n    x: 'b',\n  },\n})"],
    ['meta.story(input)', "meta.story(input).extend({\n  args: {\n    x: 'b',\n  },\n})"],
  ])('%s', async (code, expected) => {
    expect(await editAfter(`${FACTORY}export const A = `, code, toB)).toBe(expected);
  });

  test.each([
    ["export { A } from './b';", /another file/],
    ["export * from './b';", /another file/],
    ['export const { A } = all;', /no declaration of its own/],
    ['export const B = () => 1;\nexport const A = B;', /B\.bind\(\{\}\)/],
    ["export const A = { args: {} };\nA.args.x = 'a';", /`A\.args\.x = …`/],
  ])('%s is refused', async (code, cause) => {
    await expect(edit(CSF + code, toB)).rejects.toThrow(cause);
  });
});

/** The code of the story's args, after a save. */
async function editArgs(code, options, head = CSF) {
  const [start, end] = [`${head}export const A = {\n  args: `, '\n};'];
  return (await editAfter(start, code + end, options)).slice(0, -end.length);
}

test('a story on one line is unfolded once it grows too long, and its texts stay', async () => {
  const x = 'x'.repeat(50);
  const code = 'export const A = { args: { y }, play: () => `\n` };';
  expect(await editAfter(CSF, code, { to: { x: [x, x] } })).toBe(
    `export const A = {\n  args: {\n    y,\n    x: [\n      '${x}',\n      '${x}',\n    ],\n  },\n  play: () => \`\n\`,\n};`,
  );
  expect(await editAfter(CSF, 'export const A = { args: { y } };', { to: { x } })).toBe(
    `export const A = {\n  args: { y, x: '${x}' },\n};`,
  );
});

test('new code follows the quotes, indent, semicolons, commas and line ends of the file', async () => {
  const head = 'export default {\r\n\ttitle: "T"\r\n}\r\n';
  expect(await editAfter(head, 'export const A = () => 1\r\n', { to: { 'a-b': 'c', d: 1 } })).toBe(
    'export const A = () => 1\r\nA.args = {\r\n\t"a-b": "c",\r\n\td: 1\r\n}\r\n',
  );
});

test('comments stay, beside a changed, a removed and a new arg', async () => {
  const code =
    '{\n  // one\n  a: /* two */ 1, // three\n  b: 2, // four\n  c: 3,\n  d: 4 // five\n}';
  const [from, to] = [
    { a: 1, b: 2, c: 3, d: 4 },
    { a: 5, b: undefined, c: undefined, e: 6 },
  ];
  expect(await editArgs(code, { from, to })).toBe(
    '{\n  // one\n  a: /* two */ 5, // three\n  // four\n  d: 4, // five\n  e: 6\n}',
  );
});

test('an unset arg is written as undefined where another value would show through', async () => {
  const unset = { from: { x: 1 }, to: { x: undefined } };
  expect(await editArgs('{ x: 1 }', unset)).toBe('{}');
  expect(await editArgs('{ x: 1 }', { ...unset, inherited: { x: 2 } })).toBe('{ x: undefined }');
  expect(await editArgs('{ ...b, x: 1 }', unset)).toBe('{ ...b, x: undefined }');
  const head = `${FACTORY}const B = meta.story({ args: { x: 2 } });\nexport const A = B.extend(`;
  expect(await editAfter(head, '{ args: { x: 1 } })', unset)).toBe('{ args: { x: undefined } })');
});

test('only the changed part of an object or a list is written', async () => {
  const run = () => {};
  const from = { x: { run, list: [1, 2, 3] } };
  const code = '{ x: { run() {}, list: [0x1, 1 + 1, 0b11] } }';
  expect(await editArgs(code, { from, to: { x: { run, list: [1, 7, 8, 3] } } })).toBe(
    '{ x: { run() {}, list: [0x1, 7, 8, 0b11] } }',
  );
  expect(await editArgs(code, { from, to: { x: { run, list: [2, 3] } } })).toBe(
    '{ x: { run() {}, list: [1 + 1, 0b11] } }',
  );
});

test('a fixture that others may use is spread, and not changed', async () => {
  const from = { x: { id: 1, at: { city: 'a', zip: 2 } } };
  const to = { x: { id: 1, at: { city: 'b', zip: 2 } } };
  expect(await editArgs('{ x: user }', { from, to })).toBe(
    "{ x: { ...user, at: { ...user.at, city: 'b' } } }",
  );
});

test("a function or an element inside the meta's arg keeps its code", async () => {
  const item = { icon: createElement('b'), on() {} };
  const head = 'export default { args: { x: [{ icon: <b />, on: fn() }] } };\n';
  expect(
    await editArgs('{ y }', { from: { x: [item] }, to: { x: [{ ...item, n: 1 }] } }, head),
  ).toBe('{ y, x: [{ icon: <b />, on: fn(), n: 1 }] }');
});

test('a mapped option is written as its key, and a named one by its name', async () => {
  const Icon = () => null;
  const head = `export default { argTypes: { a: { options: ['up'], mapping }, b: { options: [Size.S, Icon] } } };\n`;
  const argTypes = { a: { options: ['up'], mapping: { up: Icon } }, b: { options: ['s', Icon] } };
  expect(await editArgs('{ y }', { argTypes, to: { a: 'up', b: Icon } }, head)).toBe(
    "{ y, a: 'up', b: Icon }",
  );
  expect(await editArgs('{ y }', { argTypes, to: { b: ['s'] } }, head)).toBe('{ y, b: [Size.S] }');
});

test('a date is written in full where a story has taken its name', async () => {
  const head = `${CSF}export const Date = {};\n`;
  expect(await editArgs('{ y }', { to: { x: new Date(0) } }, head)).toBe(
    "{ y, x: new globalThis.Date('1970-01-01T00:00:00.000Z') }",
  );
});

const cycle = {};
cycle.self = cycle;

test.each([
  [{ list: [function go() {}] }, /“x\.list\[0\]” holds ‹function go›/],
  [createElement('b'), /“x” holds ‹element b›/],
  [new Map(), /‹Map›/],
  [cycle, /“x\.self” holds ‹cycle/],
  [['blob:http://localhost/1'], /“x\[0\]” is an uploaded file/],
  ['blob:http://localhost/1', /“x” is an uploaded file/],
])('a value with no code is refused: %#', async (x, cause) => {
  await expect(editArgs("{ x: 'a' }", { from: { x: 'a' }, to: { x } })).rejects.toThrow(cause);
});

const readArgs = (code) => new Function(`return ${code}`)();

test.each([
  '</script><img src=x onerror="alert(\'1\')">',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text.
  "'; run(); '`${run()}` */ \\",
  'a\r\nb\u2028\u202e\ud800\0 😀',
  '‹ Back ›',
  '$& $1',
])('the text %j stays text', async (text) => {
  const code = await editArgs("{ x: 'a' }", { from: { x: 'a' }, to: { x: text, [text]: [text] } });
  expect(readArgs(code)).toEqual({ x: text, [text]: [text] });
  expect(code).not.toMatch(/[\u2028\u202e]|\p{Cs}/u);
});

test('any data, saved over any other twice, reads back the same', async () => {
  const key = fc.constantFrom('a', 'b', 'c-d', '1', '__proto__', 'constructor');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, -1.5, 1e21, Number.NaN, 2n, true, null, '', 'a "b"', 'x'.repeat(70)),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    ),
  }));
  const property = fc.asyncProperty(
    fc.array(value, { minLength: 3, maxLength: 3 }),
    async (all) => {
      let [code, from] = ["{ x: 'first' }", { x: 'first' }];
      for (const x of all) {
        code = await editArgs(code, { from, to: { x, n: (from.n ?? 0) + 1 } });
        from = readArgs(code);
        expect(inspect(from.x, { depth: null, sorted: true })).toBe(
          inspect(x, { depth: null, sorted: true }),
        );
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: runs(40) });
});
