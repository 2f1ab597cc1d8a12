import type { Addon } from '../../../addons/api/addon.ts';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { computeKeys, matchesKeys } from '../../../addons/api/manager/shortcuts.ts';
import { PREVIEW_KEYDOWN, STORY_PREPARED } from '../../../channel/core-events.ts';
import type { KeyPress } from '../../../channel/events.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { isTypedByPlay } from '../../../stories/listen-for-keys.ts';
import { listenForPageKeys } from '../../../stories/listen-for-page-keys.ts';
import { SHORTCUTS } from '../browser/shortcuts.ts';
import { SHORTCUTS_SWITCHED } from '../protocol.ts';

/** Sends key presses to the manager. A preview that has none runs the addons' shortcuts itself. */
export function connectKeys(channel: ChannelLike, addons: Addon[], hasManager: boolean): void {
  const ownManager = hasManager ? undefined : new Manager(channel);
  ownManager?.addShortcuts(addons);
  const isWorkbenchShortcut = (press: KeyPress) =>
    channel.last(SHORTCUTS_SWITCHED)?.[0] !== false &&
    Object.entries(SHORTCUTS).some(([actionName, shortcut]) => {
      const parameters = channel.last(STORY_PREPARED)?.[0].parameters;
      const keys = computeKeys({ ...shortcut, actionName, action() {} }, parameters);
      return keys && matchesKeys(keys, press);
    });
  listenForPageKeys((press, event) => {
    if (isTypedByPlay(event, channel)) return;
    // The manager hears too late to stop the browser, for which Alt+Left means Back.
    if (hasManager && isWorkbenchShortcut(press)) event.preventDefault();
    ownManager?.press(press);
    channel.emit(PREVIEW_KEYDOWN, { event: press });
  });
}
