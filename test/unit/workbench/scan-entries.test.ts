// @vitest-environment node
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { selectScanEntries } from '../../../server/vite/select-scan-entries.ts';
import { writeFiles } from './write-files.ts';

const FIRST = `import { useState } from 'react'; import type { Chart } from './chart'; import { Rows } from 'grid';`;

function select(second, more = {}) {
  const root = writeFiles({
    'a.tsx': FIRST,
    'b.tsx': second,
    'chart.ts': `import 'plot';`,
    ...more,
  });
  return selectScanEntries([`${root}/a.tsx`, `${root}/b.tsx`]).map((file) => basename(file));
}

test.each([
  ['the same packages', `import { useState } from 'react';`],
  ['types alone', `import type { Meta } from 'other';`],
  ['a style sheet and a picture', `import './b.css'; import url from './b.svg?url';`],
  [
    'a component with the same packages',
    `import Card from './card.vue';`,
    { 'card.vue': `<script setup>import { useState } from 'react';</script>` },
  ],
  ['files that import each other', `import './c';`, { 'c/index.ts': `import '../b.js';` }],
])('a story file that imports %s is left out of the search', (_, second, more) => {
  expect(select(second, more)).toEqual(['a.tsx']);
});

test.each([
  ['another package', `import 'dates';`],
  ['a package on demand', `const load = () => import("dates");`],
  ['other names, as the first may be types', `import {\n  grid, // Draws.\n} from 'grid';`],
  [
    'a package two files away',
    `import './c';`,
    { 'c.js': `export * from './d.ts';`, 'd.ts': `export { x } from 'dates';` },
  ],
  ['the values of a file whose types were imported', `import { chart } from './chart';`],
  ['a file of an unknown kind', `import Card from './card.marko';`],
  [
    'a component with another package',
    `import './c.svelte';`,
    { 'c.svelte': `<script>import 'dates';</script>` },
  ],
  [
    'a component whose script is apart',
    `import './c.vue';`,
    { 'c.vue': `<script lang="ts" src="./c.ts"></script>` },
  ],
  ['a pattern', `const all = import.meta.glob('./*.ts');`],
  ['its own JSX runtime', '/** @jsxImportSource styler */'],
  ['a computed path', 'const load = (name) => import(name);'],
])('a story file that imports %s is searched', (_, second, more) => {
  expect(select(second, more)).toEqual(['a.tsx', 'b.tsx']);
});
