import type { Clues } from '../origin/read-origin.ts';
import { isNode } from '../snapshot/nodes.ts';
import type { Snapshot } from '../snapshot/types.ts';
import { createStackCapture } from './capture-stack.ts';

/** Notes where calls come from. Only the stack must be taken from the first call on, so the rest loads late. */
export function watchOrigins() {
  const captureStack = createStackCapture();
  const loading = import('../origin/read-origin.ts').catch(() => undefined);
  let reader: Awaited<typeof loading>;
  void loading.then((loaded) => {
    reader = loaded;
  });
  return {
    /** The first of `live` is the list of arguments, and `args` is its snapshot. */
    note([list]: unknown[], args?: Snapshot): Clues | undefined {
      const stack = captureStack();
      const first = stack && isNode(args) ? args.entries?.[0]?.[1] : undefined;
      const isEvent = isNode(first) && first.kind === 'event';
      const handler = isEvent ? reader?.findHandlerSource((list as unknown[])[0]) : undefined;
      return stack && { stack, handler };
    },
    read: async (clues: Clues) => (await loading)?.readOrigin(clues),
  };
}
