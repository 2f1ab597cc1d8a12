// @vitest-environment node
import { expect, test } from 'vitest';
import { findEditedLine } from '../../../features/diff/causes/find-edited-line.ts';

const file = 'src/Counter.stories.svelte';
const edit = {
  file,
  removed: [{ line: 6, text: "args: { label: 'Cups' }" }],
  added: [{ line: 6, text: "args: { label: 'Pots' }" }],
};

test.each([
  ['Cups: 0 left', 'Pots: 0 left', { file, line: 6 }],
  ['Order (Cups)!', 'Order (Pots)!', { file, line: 6 }],
  ['Cups: 0', 'Pots! 0', undefined],
  ['Teacups: 0', 'Teapots: 0', undefined],
])('the line behind the text %j → %j is %j', (old, now, place) => {
  const finding = { kind: 'text', element: 'p', name: 'text', old, new: now };
  expect(findEditedLine(finding, [edit])).toEqual(place);
});
