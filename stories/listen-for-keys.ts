import { isTyping } from '../addons/api/keyboard.ts';
import { STORY_RENDER_PHASE_CHANGED } from '../channel/core-events.ts';
import type { KeyPress } from '../channel/events.ts';
import type { ChannelLike } from '../channel/types.ts';

/** What a play function types is meant for its story, and is no shortcut. */
export const isTypedByPlay = (event: KeyboardEvent, channel: ChannelLike): boolean =>
  !event.isTrusted && channel.last(STORY_RENDER_PHASE_CHANGED)?.[0].newPhase === 'playing';

/**
 * Reports this window's key presses that could be shortcuts, until the returned function is called.
 * A preview emits them as `PREVIEW_KEYDOWN`; a manager passes them to `Manager.press`.
 */
export function listenForKeys(
  onPress: (press: KeyPress, event: KeyboardEvent) => void,
  target: EventTarget = window,
): () => void {
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.repeat || event.defaultPrevented || isTyping(event)) return;
    const { key, code, keyCode, altKey, ctrlKey, metaKey, shiftKey } = event;
    onPress({ key, code, keyCode, altKey, ctrlKey, metaKey, shiftKey }, event);
  };
  target.addEventListener('keydown', onKeyDown as EventListener);
  return () => target.removeEventListener('keydown', onKeyDown as EventListener);
}
