// @vitest-environment node
import { expect, test } from 'vitest';
import { confirm } from '../../../features/diff/run/confirm.ts';
import { createFailedTake } from '../../../features/diff/take.ts';

/** Each round is two letters: what the base and the head show. The first is on used pages. */
async function judge(script, { isReached = true, isPlausible = true, isInDoubt = false } = {}) {
  const rounds = script.split(' ');
  let isFresh = false;
  const show = (picture) => ({ ...createFailedTake(''), error: undefined, picture });
  const pair = {
    retire: () => {
      isFresh = true;
    },
    async take() {
      const [base, head] = rounds.shift();
      return {
        takes: { base: show(base), head: show(head) },
        isFresh,
        isSame: base === head,
        isInDoubt,
      };
    },
  };
  const { round, unrest } = await confirm(pair, {}, isReached, () => isPlausible);
  expect(rounds).toEqual([]);
  return unrest ? 'unstable' : round.isSame ? 'same' : 'changed';
}

test.each([
  ['aa', {}, 'same'],
  ['ab ab', {}, 'changed'],
  ['ab aa aa', {}, 'same'],
  ['ab cd cd', {}, 'changed'],
  ['ab aa ab', {}, 'unstable'],
  ['ab ac ad', {}, 'unstable'],
  ['ab ab ab', { isPlausible: false }, 'changed'],
  ['ab ab bb', { isPlausible: false }, 'unstable'],
  ['ab ab ab ab ab aa', { isPlausible: false, isReached: false }, 'unstable'],
  ['aa ab ab', { isInDoubt: true }, 'changed'],
  ['aa bb', { isInDoubt: true }, 'same'],
])('the rounds %s with %o are %s', async (script, options, verdict) => {
  expect(await judge(script, options)).toBe(verdict);
});
