import { count, countStories } from '../../../addons/api/text.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import type { Suite } from './suite.ts';
import { computeRate, type Tally } from './tally.ts';

/** Rounded down, so that only a run without a failure has 100%. */
const formatRate = (tally: Pick<Tally, 'passed' | 'failed'>): string =>
  `${Math.floor(computeRate(tally) * 1000) / 10}%`;

/** How a run ended. For ghosts it lists the causes, the commonest first. */
export function formatTally(tally: Tally, kind: Suite['kind']): string {
  const { passed, failed, failures, empty, warned, loading } = tally;
  const name = (amount: number) =>
    kind === 'ghosts' ? count(amount, 'component') : countStories(amount);
  const causes = [...failures]
    .toSorted(([, a], [, b]) => b.length - a.length)
    .map(([cause, tests]) => `${name(tests.length)}: ${cause}\n  ${listSome(tests)}\n`);
  return [
    ...(kind === 'ghosts' ? causes : []),
    empty.length > 0 && `${name(empty.length)} rendered nothing:\n  ${listSome(empty)}\n`,
    loading.length > 0 &&
      `${name(loading.length)} ended while still loading:\n  ${listSome(loading)}\n`,
    warned > 0 && `${name(warned)} with accessibility violations to do.`,
    passed + failed
      ? `Pass rate: ${formatRate(tally)} (${passed} of ${name(passed + failed)})`
      : `No ${kind === 'ghosts' ? 'components' : 'stories'} were tested.`,
  ]
    .filter(Boolean)
    .join('\n');
}
