// @vitest-environment node
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readMdxFile } from '../../../server/mdx/read-mdx-file.ts';
import { readStoryTexts } from '../../../server/mdx/read-story-texts.ts';
import { SourceFile } from '../../../server/source/source-file.ts';
import { readModule } from '../../../server/source/source-module.ts';
import { PARSERS } from '../workbench/parsers.ts';
import { writeFiles } from '../workbench/write-files.ts';

const STORIES = `// Größe 名 😀
import type { Meta } from 'types';
import { Button } from './button';
interface Own { size: number }
export default { component: Button } satisfies Meta<typeof Button>;
/**
 * Two
 * lines
 */
export const Primary: Story<Own> = {
  args: { /* 😀 */ label: 'old' as string },
  render: (args: Own) => (
    <Button {...args}>
      é
    </Button>
  ),
};
`;
const WINDOWS = STORIES.replaceAll('\n', '\r\n');

const FORMS = [
  ['LF', STORIES, 'utf8'],
  ['CRLF', WINDOWS, 'utf8'],
  ['a byte-order mark and CRLF', `\uFEFF${WINDOWS}`, 'utf8'],
  ['a byte-order mark before #!', `\uFEFF#!/usr/bin/env node\n${STORIES}`, 'utf8'],
  ['UTF-16', `\uFEFF${WINDOWS}`, 'utf16le'],
];

const save = (content, name = 'a.stories.tsx') => `${writeFiles({ [name]: content })}/${name}`;

describe.each(PARSERS)('%s', (_, vite) => {
  test.each(FORMS)('gives positions in a file with %s', async (_, text, encoding) => {
    const file = save(Buffer.from(text, encoding));
    const { scope, table, code } = await readModule(vite, file);
    const onDisk = readFileSync(file, encoding);
    const cut = ({ start, end }) => onDisk.slice(start, end);
    const story = scope.fields(scope.exports.get('Primary'));
    expect(code).toBe(onDisk);
    expect(cut(scope.fields(story.get('args')).get('label'))).toBe("'old' as string");
    expect(cut(story.get('render').body)).toMatch(/^<Button \{\.\.\.args\}>\s+é\s+<\/Button>$/);
    expect(table.requests.map(cut)).toEqual([
      "import type { Meta } from 'types';",
      "import { Button } from './button';",
    ]);
  });

  test('reads a value from an enum', async () => {
    const code = "enum Group { Kit = 'Kit' }\nexport default { title: Group.Kit + '/Button' };";
    const { scope } = await readModule(vite, save(code));
    expect(scope.evaluate(scope.exports.get('default'))).toEqual({ title: 'Kit/Button' });
  });

  test('shows the same texts for a file from Windows', async () => {
    const texts = await readStoryTexts(vite, 'a.tsx', `\uFEFF${WINDOWS}`);
    expect(texts.stories.Primary).toMatchObject({
      description: 'Two\nlines',
      snippet: '<Button {...args}>\n  é\n</Button>',
    });
    expect(texts).toEqual(await readStoryTexts(vite, 'a.tsx', STORIES));
  });

  test.each([
    ['\uFEFFexport const = 1', 'line 1, column 14'],
    ['// a\r\n/* é名 */ export const = 1', 'line 2, column 23'],
    ['const a: number = 1;\nconst b;', 'line 2'],
  ])('places the fault in %j as an editor does', async (text, place) => {
    await expect(readModule(vite, save(text))).rejects.toThrow(place);
  });

  test.each([
    ['a.ts', "import { A } from './types'; export const A: A = <A>{};"],
    ['a.ts', '@sealed export class A { @watch accessor a = 1; constructor(@inject() b: B) {} }'],
    ['a.js', "import a from './a.json' with { type: 'json' }; export const A = <b />;"],
  ])('reads what Vite runs in %s: %s', async (name, text) => {
    const { table } = await readModule(vite, save(text, name));
    expect(table.listExportedValues()).toEqual(['A']);
  });
});

test.each(FORMS)("Babel's scopes give positions in a file with %s", (_, text, encoding) => {
  const file = save(Buffer.from(text, encoding));
  const { start } = SourceFile.open(file).values.get('Primary').node;
  expect(start).toBe(readFileSync(file, encoding).indexOf('= {') + 2);
});

test.each(['\n', '\r\n'])("gives the lines of an MDX file's imports, with %j", async (end) => {
  const lines = [
    '# 😀',
    '',
    "import a from './a';",
    "import b from './b';",
    '',
    "export * from './c';",
  ];
  const { imports } = await readMdxFile('a.mdx', lines.join(end));
  expect(imports.map(({ specifier, line }) => `${specifier}:${line}`)).toEqual([
    './a:3',
    './b:4',
    './c:6',
  ]);
});
