import { expect, test } from 'vitest';
import { computeRun } from '../../../addons/play/play-run.ts';

const starts = (id, parent?) => ({ type: 'step-started', id, parent, label: `${id}` });
const ends = (id, failed) => ({ type: 'step-ended', id, failed });

test.for([
  ['the innermost step', [starts(1), starts(2, 1), ends(2, true), ends(1, true)], 2],
  ['the step that failed beside another', [starts(1), starts(2), ends(2, false), ends(1, true)], 1],
  ['no step, after one that passed', [starts(1), ends(1, false)], undefined],
  ['no step, if play went on', [starts(1), ends(1, true), starts(2), ends(2, false)], undefined],
] as const)('an error belongs to %s', ([, changes, failedStep]) => {
  const failure = { name: 'Error', message: 'No' };
  const run = [{ type: 'planned' }, ...changes, { type: 'ended', failure }].reduce(
    (last, change) => computeRun(last, { storyId: 'a', ...change }),
    undefined,
  );
  expect(run.failedStep).toBe(failedStep);
});
