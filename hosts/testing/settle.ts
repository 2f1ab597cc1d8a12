import { withoutAct } from '../../frameworks/react/without-act.ts';
import { nextTurn } from '../../stories/next-turn.ts';

/** A render, its effects and the answer from the other channel each take one turn. */
const QUIET_TURNS = 5;
const MAX_TURNS = 1000;

/** Runs `work`, then waits until `countEvents` stands still. */
export function settle<Result>(
  work: () => Result,
  countEvents: () => number,
): Promise<Awaited<Result>> {
  return withoutAct(async (): Promise<Awaited<Result>> => {
    const result = await work();
    for (let turn = 0, quiet = 0; quiet < QUIET_TURNS; turn++) {
      if (turn === MAX_TURNS) {
        throw new Error(
          `previewkit: events were still flowing after ${MAX_TURNS} turns of the event loop. Look for two listeners that answer each other.`,
        );
      }
      const before = countEvents();
      await nextTurn();
      quiet = countEvents() === before ? quiet + 1 : 0;
    }
    return result;
  });
}
