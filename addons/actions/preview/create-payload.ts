import { createId } from '../../../channel/create-id.ts';
import { MAX_DEPTH } from '../snapshot/budget.ts';
import { simplify } from '../snapshot/simplify.ts';
import { takeSnapshot } from '../snapshot/take-snapshot.ts';
import { SNAPSHOT_VERSION } from '../snapshot/types.ts';
import type { ActionDisplay, ActionOptions } from '../types.ts';
import { getActionsState } from './state.ts';

/** Records a call. The payload shares no object with the arguments. */
export function createPayload(
  name: string,
  args: unknown[],
  options: ActionOptions,
): ActionDisplay {
  const id = createId();
  const live: unknown[] = [];
  const { depth = 10 } = options;
  // The list of arguments is a level of its own.
  const root = takeSnapshot(args, (depth > 0 ? Math.min(depth, MAX_DEPTH) : 0) + 1, live);
  const simple = simplify(root) as unknown[];
  getActionsState().hold?.(id, live);
  return {
    id,
    count: 0,
    data: { name, args: args.length > 1 ? simple : simple[0] },
    // The channel applies `maxDepth` to the whole message, so a small one would cut these fields.
    options: { ...options, maxDepth: 25 },
    argCount: args.length,
    time: Date.now(),
    version: SNAPSHOT_VERSION,
    snapshot: JSON.stringify(root),
  };
}
