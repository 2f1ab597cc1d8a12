// @vitest-environment node
import { expect, test } from 'vitest';
import { findMockOfFile } from '../../../server/mocks/find-mock-file.ts';
import { toPosix } from '../../../server/system/paths.ts';
import { writeFiles } from './write-files.ts';

test.each([
  ['Chart.svelte', 'Chart.svelte'],
  ['Chart.vue', 'Chart.vue'],
  ['Chart.vue', 'Chart.ts'],
  ['cart.svelte.ts', 'cart.svelte.js'],
])('the mock of %s may be %s', (real, mock) => {
  const root = toPosix(writeFiles({ [`__mocks__/${mock}`]: '' }));
  expect(findMockOfFile(`${root}/${real}`)).toBe(`${root}/__mocks__/${mock}`);
});
