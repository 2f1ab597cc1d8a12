import { isTyping } from '../../addons/api/keyboard.ts';
import type { KeyPress } from '../../channel/events.ts';

/**
 * Reports this window's key presses that could be shortcuts, until the returned function is called.
 * A preview emits them as `PREVIEW_KEYDOWN`; a manager passes them to `Manager.press`.
 */
export function listenForKeys(
  onPress: (press: KeyPress, event: KeyboardEvent) => void,
): () => void {
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.repeat || event.defaultPrevented || isTyping(event)) return;
    const { key, code, keyCode, altKey, ctrlKey, metaKey, shiftKey } = event;
    onPress({ key, code, keyCode, altKey, ctrlKey, metaKey, shiftKey }, event);
  };
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}
