import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { removeScopes } from '../../../addons/api/source/remove-class-hashes.ts';
import { listExports } from '../../../server/mocks/list-exports.ts';
import { findFileOrSource } from '../../../server/source/find-source.ts';
import { ImportDistances } from '../../../server/source/import-distances.ts';
import { toRealPath } from '../../../server/system/paths.ts';
import { locateTag } from '../../../server/vite/editor/locate-tag.ts';
import { useFolder } from '../diff/use-folder.ts';

function writeFiles(files: Record<string, string>): string {
  const dir = join(useFolder(), 'src');
  mkdirSync(dir);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text);
  return toRealPath(dir);
}

test('imports are followed through the scripts of components, and through a barrel by name', async () => {
  const dir = writeFiles({
    'a.stories.ts': "import { Card } from './index';",
    'index.ts': `export { default as Card } from './Card.vue';
      export { default as Other } from './Other.vue';`,
    'Card.vue': `<!-- <script>import './Other.vue'</script> -->
      <script>export default { name: 'Card' };</script>
      <script setup lang="ts" generic="T extends Array<string>">import Icon from './Icon.svelte';</script>
      <style src="./card.css" />`,
    'Icon.svelte': `<svelte:head><script>not code</script></svelte:head>
      <script module>import { size } from './size.js';</script>`,
    'Other.vue': '',
    'card.css': '',
    'size.js': 'export const size = 1;',
  });
  const graph = new ImportDistances(vite, async (from, path) => findFileOrSource(join(from, path)));
  const found = [...(await graph.from(`${dir}/a.stories.ts`))];
  expect(Object.fromEntries(found.map(([file, n]) => [file.slice(dir.length + 1), n]))).toEqual({
    'a.stories.ts': 0,
    'index.ts': 1,
    'Card.vue': 1,
    'Icon.svelte': 2,
    'card.css': 2,
    'size.js': 3,
  });
});

test('a mock of a component has the exports of its module, and not its props', async () => {
  const dir = writeFiles({
    'A.svelte': '<script module>export const a = 1;</script><script>export let b;</script>',
  });
  expect(await listExports(vite, `${dir}/A.svelte`, async () => undefined)).toEqual([
    'a',
    'default',
  ]);
});

test.each([
  ['.a.svelte-1x2y3z > b:where(.svelte-1x2y3z):hover', '.a > b:hover'],
  ['.a[data-v-7ba5bd90] .b, [data-v-7ba5bd90] i', '.a .b, * i'],
  ['.svelte-select .list', '.svelte-select .list'],
])('%s is written as %s', (scoped, written) => expect(removeScopes(scoped)).toBe(written));

const TEMPLATE = `<script>const a = '<p>';</script>
<!-- <p class="a"> -->
<p class="a">
  <p :title="x > 1" class="a b {c}"></p>
  <i></i>
  <i></i>
  <my-button class="wide" />
</p>`;

test.each([
  [{ tag: 'p', classes: ['a'] }, 3],
  [{ tag: 'p', classes: ['a', 'b', 'more'] }, 4],
  [{ tag: 'i' }, undefined],
  [{ tag: 'i', line: 6, column: 2 }, 6],
  [{ tag: 'i', line: 3, column: 0 }, undefined],
  [{ tag: 'MyButton', isComponent: true }, 7],
])('the tag %j is on line %s', (given, line) => {
  const tag = { file: '', classes: [], isComponent: false, line: 0, column: 0, ...given };
  expect(locateTag(TEMPLATE, tag).line).toBe(line);
});
