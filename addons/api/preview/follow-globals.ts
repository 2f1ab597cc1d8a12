import { GLOBALS_UPDATED } from '../../../channel/core-events.ts';
import type { Globals } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import { getChannel } from '../window-channel.ts';
import type { StoryContext } from './types.ts';

/**
 * Applies the globals now and after each change, with no render, until the result is called.
 * @param apply It may return what undoes it.
 */
export function followGlobals(
  context: StoryContext,
  apply: (globals: Globals) => (() => void) | undefined,
): () => void {
  let undo: (() => void) | undefined;
  const update = ({ globals }: { globals: Globals }) => {
    undo?.();
    undo = apply(globals);
  };
  const channel = getChannel();
  update(channel.last(GLOBALS_UPDATED)?.[0] ?? context);
  const stop = listen(channel, { [GLOBALS_UPDATED]: update });
  return () => {
    stop();
    undo?.();
  };
}
