// @vitest-environment node
import { expect, test } from 'vitest';
import { CSF, edit } from './edit.mjs';

const play = { code: 'async () => expect(screen)', imports: ['screen', 'expect'] };
const STORY = `${CSF}export const A = {};\n`;

test.each([
  ['', "import { expect, screen } from 'storybook/test';\n\n", 'expect(screen)'],
  [
    "// Licence\n\nimport a from 'a'; // why\nimport b from './b';\n",
    "// Licence\n\nimport a from 'a'; // why\nimport { expect, screen } from 'storybook/test';\nimport b from './b';\n",
    'expect(screen)',
  ],
  [
    "import { fn } from '@storybook/test';\n",
    "import { expect, fn, screen } from '@storybook/test';\n",
    'expect(screen)',
  ],
  [
    "import {\n  expect as check,\n  within,\n} from 'previewkit/test';\n",
    "import {\n  expect as check,\n  screen,\n  within,\n} from 'previewkit/test';\n",
    'check(screen)',
  ],
  [
    "import * as t from 'storybook/test';\n",
    "import * as t from 'storybook/test';\n",
    't.expect(t.screen)',
  ],
  [
    "import type { Mock } from 'previewkit/test';\n",
    "import type { Mock } from 'previewkit/test';\nimport { expect, screen } from 'previewkit/test';\n",
    'expect(screen)',
  ],
  [
    "import { expect } from 'chai';\nimport { fn } from 'storybook/test';\nconst wide = screen.width;\n",
    "import { expect } from 'chai';\nimport { expect as expect2, fn, screen as screen2 } from 'storybook/test';\nconst wide = screen.width;\n",
    'expect2(screen2)',
  ],
])('the imports of a play join %j', async (before, after, call) => {
  expect(await edit(before + STORY, { play })).toBe(
    `${after}${CSF}export const A = {\n  play: async () => ${call},\n};\n`,
  );
});

test("a play gets the file's style, and its texts stay as they are", async () => {
  const head = 'import { fn } from "storybook/test"\r\nexport default {\r\n\ttitle: "T",\r\n}\r\n';
  const code =
    "async ({ canvas }) => {\n  await type('a;\\n  b', `c\n  d`);\n\n  go();\n  [e as E].map(f);\n}";
  expect(await edit(`${head}export const A = {}`, { play: { code, spies: ['onGo'] } })).toBe(
    head +
      [
        'export const A = {',
        '\targs: {',
        '\t\tonGo: fn(),',
        '\t},',
        '\tplay: async ({ canvas }) => {',
        '\t\tawait type("a;\\n  b", `c',
        '  d`)',
        '',
        '\t\tgo();',
        '\t\t[e as E].map(f)',
        '\t},',
        '}',
      ].join('\r\n'),
  );
});

test('a play is replaced only on request, and a copy may run the original one first', async () => {
  const file = `${CSF}const a = { async play() {} };\nexport { a as A };\nexport const File = {};\n`;
  const code = '(c) => A.play(c, new File())';
  await expect(edit(file, { play: { code } })).rejects.toThrow(/has a `play` already/);
  expect(await edit(file, { play: { code: '() => 1', mayReplace: true } })).toContain(
    'const a = { play: () => 1 };',
  );
  expect(await edit(file, { play: { code }, name: 'B' })).toBe(
    `${file}\nexport const B = { play: (c) => a.play(c, new globalThis.File()) };\n`,
  );
});

test('a story with no type gets that of the others, which types its play', async () => {
  const file = `${CSF}export const rows: Row[] = [], B: Story = {};\n`;
  expect(await edit(`${file}export const A = { args };`, { play: { code: '(c) => c' } })).toBe(
    `${file}export const A: Story = { args, play: (c) => c };`,
  );
});

test.each([
  ["import type { Meta } from 'previewkit/react';", 'Meta, PlayContext', 'PlayContext'],
  ["import { type Meta } from '@storybook/react';", 'type Meta, type StoryContext', 'StoryContext'],
])('where no story has a type, the parameter gets one: %s', async (head, names, type) => {
  const play = { code: '({ canvas }) => canvas' };
  for (const story of ['() => null', '{}']) {
    const saved = await edit(`${head}\n${CSF}export const A = ${story};\n`, { play });
    expect(saved).toContain(`{ ${names} }`);
    expect(saved).toContain(`({ canvas }: ${type}) => canvas`);
  }
});

test.each([
  ["import { fn, within } from 'storybook/test';\n", "import { fn } from 'storybook/test';\n"],
  ["import { within } from 'storybook/test';\n", ''],
  ["import { within } from './effects';\n", "import { within } from './effects';\n"],
])('an import that only the replaced play used goes from %j', async (before, after) => {
  const story = (play) => `${CSF}export const A = { play: ${play} };\n`;
  const play = { code: '() => 1', mayReplace: true };
  expect(await edit(before + story('() => within()'), { play })).toBe(after + story('() => 1'));
});

test.each(['1', '() => {', '() => {}; run()', '() => {}, run()'])(
  'the code %j is no play',
  async (code) => {
    await expect(edit(STORY, { play: { code } })).rejects.toThrow(/not one function/);
  },
);
