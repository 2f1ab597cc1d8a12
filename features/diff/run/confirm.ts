import { compareTakes, type Difference } from '../compare/compare-takes.ts';
import { type Both, SIDES } from '../take.ts';
import type { Round, Subject, TabPair } from './tab-pair.ts';

/** How many rounds must agree. A story that flips between two looks passes each further one less often. */
const ROUNDS = { forEditedLine: 2, forOtherChange: 3, forSameCode: 6 };

export interface Verdict {
  /** The first on fresh pages, unless an earlier one found no difference. */
  round: Round;
  /** How a side differs from itself. */
  unrest?: Difference;
}

/** How a side differs from itself in two rounds, if one does. */
const findUnrest = (first: Round, second: Round) =>
  SIDES.toReversed()
    .map((side) => compareTakes({ base: first.takes[side], head: second.takes[side] }))
    .find(({ isEmpty }) => !isEmpty);

/**
 * Compares a story on both sides. A difference counts only if fresh pages show it again.
 * @param isReached Whether the two sides' code differs.
 * @param isPlausible Whether an edit accounts for a round's causes.
 */
export async function confirm(
  pair: TabPair,
  subjects: Both<Subject>,
  isReached: boolean,
  isPlausible: (round: Round) => boolean,
): Promise<Verdict> {
  const takeFresh = (wantsCauses: boolean) => {
    pair.retire();
    return pair.take(subjects, wantsCauses);
  };
  const first = await pair.take(subjects, true);
  if (first.isSame && !first.isInDoubt) return { round: first };

  const round = first.isFresh ? first : await takeFresh(true);
  if (first.isSame && round.isSame) return { round };
  // If the first round disagrees, an earlier story on its pages may be the reason.
  const agreeing = round === first || findUnrest(first, round) ? 1 : 2;
  const isLikely = round.isSame || isPlausible(round);
  const wanted = isLikely
    ? ROUNDS.forEditedLine
    : isReached
      ? ROUNDS.forOtherChange
      : ROUNDS.forSameCode;
  for (let count = agreeing; count < wanted; count++) {
    const unrest = findUnrest(round, await takeFresh(false));
    if (unrest) return { round, unrest };
  }
  return { round };
}
