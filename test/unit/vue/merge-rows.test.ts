import { expect, test } from 'vitest';
import { mergeRows } from '../../../frameworks/vue/node/docgen/merge-rows.ts';

test('a row from the cache gives the same text as a fresh one', () => {
  const row = { name: 'label', category: 'props' };
  const fresh = { rows: [{ ...row, description: undefined, type: { name: 'string' } }] };
  const written = { rows: [{ ...row, description: 'The text.' }] };
  const print = (computed) => JSON.stringify(mergeRows(computed, written));
  expect(print(JSON.parse(JSON.stringify(fresh)))).toBe(print(fresh));
});
