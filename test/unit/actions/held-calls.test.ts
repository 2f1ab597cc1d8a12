import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HeldCalls } from '../../../addons/actions/preview/held-calls.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function holdAll(ids) {
  const held = new HeldCalls();
  for (const id of ids) held.hold(id, []);
  return { held, getIds: () => ids.filter((id) => held.get(id)) };
}

test('calls that the panel has not seen yet outlast its list', () => {
  const { held, getIds } = holdAll(['a', 'b', 'c', 'd']);
  held.keep({ ids: ['b'], latest: 'c' });
  expect(getIds()).toEqual(['b', 'd']);
});

test('a call that no panel claims goes within ten seconds, and leaves no timer', () => {
  const { held, getIds } = holdAll(['a', 'b']);
  held.keep({ ids: ['a'], latest: 'a' });
  vi.advanceTimersByTime(5000);
  expect(getIds()).toEqual(['a', 'b']);
  vi.advanceTimersByTime(5000);
  expect([getIds(), vi.getTimerCount()]).toEqual([['a'], 0]);
});
