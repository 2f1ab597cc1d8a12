import type { Manager } from '../../../addons/api/manager/manager.ts';
import { PREVIEW_KEYDOWN } from '../../../channel/core-events.ts';
import type { KeyPress } from '../../../channel/events.ts';
import { listenForKeys } from '../../../stories/listen-for-keys.ts';
import { PREVIEW_READY, SHORTCUTS_SWITCHED } from '../protocol.ts';
import { getLayoutStore } from './layout.ts';

/** Runs the shortcuts for keys in this page and in the story's, while `enableShortcuts` is on. */
export function listenForShortcuts(manager: Manager): void {
  const channel = manager.api.getChannel();
  const layout = getLayoutStore();
  const press = (keys: KeyPress) => layout.get().enableShortcuts && manager.press(keys);
  listenForKeys((keys, event) => press(keys) && event.preventDefault());
  channel.on(PREVIEW_KEYDOWN, ({ event }) => press(event));

  let previewHasThem = true;
  const tellPreview = () => {
    if (previewHasThem === layout.get().enableShortcuts) return;
    previewHasThem = !previewHasThem;
    channel.emit(SHORTCUTS_SWITCHED, previewHasThem);
  };
  layout.subscribe(tellPreview);
  channel.on(PREVIEW_READY, () => {
    previewHasThem = true;
    tellPreview();
  });
}
