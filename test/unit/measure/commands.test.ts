import { expect, test } from 'vitest';
import { getCommand } from '../../../addons/measure/commands.ts';

const pressEscape = (fields: Partial<KeyboardEvent>) =>
  getCommand({ key: 'Escape', keyCode: 27, ...fields } as KeyboardEvent);

test("Escape unpins, unless it ends an input method's text", () => {
  expect(pressEscape({})).toBe('unpin');
  expect(pressEscape({ isComposing: true })).toBeUndefined();
  // Safari has ended the composition by then, and gives the key only this code.
  expect(pressEscape({ isComposing: false, keyCode: 229 })).toBeUndefined();
});
