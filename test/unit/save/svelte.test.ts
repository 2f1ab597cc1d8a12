import { join } from 'node:path';
import { expect, test } from 'vitest';
import { edit } from './edit.mjs';

const path = join(process.cwd(), 'a.stories.svelte');
const HEAD = `<script module lang="ts">
  import { defineMeta } from '@storybook/addon-svelte-csf';

  const args = { a: 1 };
  const { Story } = defineMeta({ title: 'T' });
</script>

`;
const CHANGE = { from: { a: 1 }, to: { a: 2 } };

const save = async (markup: string, options: object = CHANGE) =>
  (await edit(HEAD + markup, { path, ...options })).replace(HEAD, '');

test.each([
  ['<Story name="A" args={{ a: 1, b }} />', '<Story name="A" args={{ a: 2, b }} />'],
  ['<Story name="A">a</Story>', '<Story name="A" args={{ a: 2 }}>a</Story>'],
  ['<Story\n  name="A"\n/>', '<Story\n  name="A"\n  args={{\n    a: 2,\n  }}\n/>'],
  [
    '<Story name="A" {args} /><Story name="B" {args} />',
    '<Story name="A" args={{ ...args, a: 2 }} /><Story name="B" {args} />',
  ],
])('writes an arg to %s', async (before, after) => expect(await save(before)).toBe(after));

test('edits a variable that only this story uses', async () => {
  const markup = '<Story name="A" {args} />';
  expect(await save(markup)).toBe(HEAD.replace('a: 1', 'a: 2') + markup);
});

test.each([
  ['Big "one"', 'name="Big &#34;one&#34;"'],
  ['2 items', 'name="2 items" exportName="_2Items"'],
])('copies a story as %s', async (name, attributes) => {
  const markup = '<Story exportName="A" name="First" args={{ a: 1 }} />\n\n<Story name="B" />';
  expect(await save(`${markup}\n<hr />`, { ...CHANGE, name })).toBe(
    `${markup}\n\n<Story ${attributes} args={{ a: 2 }} />\n<hr />`,
  );
});

test('writes a play with its imports, and keeps the ends of lines', async () => {
  const code = 'async ({ args }) => {\n  await expect(args.go).toHaveBeenCalled();\n}';
  const play = { code, imports: ['expect'], spies: ['go'] };
  const toWindows = (text: string) => text.replaceAll('\n', '\r\n');
  const head = HEAD.replace("csf';\n", "csf';\n  import { expect, fn } from 'storybook/test';\n");
  expect(await edit(toWindows(`${HEAD}<Story\n  name="A"\n/>`), { path, play })).toBe(
    toWindows(`${head}<Story
  name="A"
  args={{
    go: fn(),
  }}
  play={async ({ args }) => {
    await expect(args.go).toHaveBeenCalled();
  }}
/>`),
  );
});

test.each([
  ['<Story name="A" {...props} />', CHANGE, 'spreads its props'],
  ['<Story name="A" /><Story name="B" />', { name: 'b' }, 'has a story named “B”'],
  ['<Story name="A" {play} />', { play: { code: '() => {}' } }, 'has a `play` already'],
  ['<Story name="A" {play} />', { name: 'B', play: { code: '(c) => A.play(c)' } }, 'cannot call'],
])('refuses %s', (markup, options, cause) => expect(save(markup, options)).rejects.toThrow(cause));
