import { createId } from '../../../channel/create-id.ts';
import { MESSAGE_DEPTH } from '../../../channel/transports/protocol.ts';
import { DEFAULT_DEPTH, MAX_DEPTH } from '../snapshot/budget.ts';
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
  const { defaults, hold } = getActionsState();
  // `untrack` belongs to the page, so it also serves a handler that was made before it was set.
  const { untrack = defaults.untrack, ...sent } = options;
  const { depth = DEFAULT_DEPTH, runGetters = defaults.runGetters } = options;
  // The list of arguments is a level of its own.
  const levels = (depth > 0 ? Math.min(depth, MAX_DEPTH) : 0) + 1;
  const root = takeSnapshot(args, live, { depth: levels, runGetters, untrack });
  const simple = simplify(root) as unknown[];
  hold?.(id, live, root);
  return {
    id,
    count: 0,
    data: { name, args: args.length > 1 ? simple : simple[0] },
    // The channel applies `maxDepth` to the whole message, so a small one would cut these fields.
    options: { ...sent, maxDepth: MESSAGE_DEPTH },
    argCount: args.length,
    time: Date.now(),
    version: SNAPSHOT_VERSION,
    snapshot: JSON.stringify(root),
  };
}
