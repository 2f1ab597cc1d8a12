import { type Calls, MAX_LISTED_CALLS } from './protocol.ts';

/** The calls of a run after one more batch. */
export function computeCalls(last: Calls | undefined, batch: Calls): Calls {
  const byId = new Map([...(last?.calls ?? []), ...batch.calls].map((call) => [call.id, call]));
  return { ...batch, calls: [...byId.values()].slice(-MAX_LISTED_CALLS) };
}
