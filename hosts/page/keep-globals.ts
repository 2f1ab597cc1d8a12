import type { Channel } from '../../channel/channel.ts';
import { UPDATE_GLOBALS } from '../../channel/core-events.ts';
import type { Globals } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import { isSameOptions } from './is-same-options.ts';
import type { Memory } from './memory.ts';

/**
 * Repeats the changes to the globals from before a restart, and notes later ones until the returned
 * function is called. A global that the options now give a new value has that value.
 */
export function keepGlobals(channel: Channel, memory: Memory, given: Globals = {}): () => void {
  const before = memory.globals;
  const isGivenAnew = (name: string) =>
    name in given && !isSameOptions(given[name], before.given[name]);
  const kept = Object.entries(before.changed).filter(([name]) => !isGivenAnew(name));
  const changed = Object.fromEntries(kept);
  memory.globals = { given, changed };
  if (kept.length) channel.emit(UPDATE_GLOBALS, { globals: { ...changed } });
  return listen(channel, { [UPDATE_GLOBALS]: ({ globals }) => Object.assign(changed, globals) });
}
