import { isComposing, isTyping } from '../api/keyboard.ts';
import { computeKeyName } from '../api/manager/shortcuts.ts';

export type Step = 'parent' | 'child' | 'previous' | 'next';
/** A key that the pinned element's card shows. */
export type CardCommand = `card ${string}`;
export type Command = Step | 'pin' | 'unpin' | CardCommand;

/** Carries a command from the manager, for keys that are pressed while it has the focus. */
export const COMMAND_EVENT = 'previewkit/measure/command';

const KEYS = new Map<string, Command>([
  ['ArrowUp', 'parent'],
  ['ArrowDown', 'child'],
  ['ArrowLeft', 'previous'],
  ['ArrowRight', 'next'],
  ['Escape', 'unpin'],
]);

export const isCardCommand = (command: Command): command is CardCommand =>
  command.startsWith('card ');

/** What a key press means while measuring. A field that takes text keeps all keys but Escape. */
export function getCommand(event: KeyboardEvent): Command | undefined {
  if (event.ctrlKey || event.metaKey || event.shiftKey || isComposing(event)) return undefined;
  if (event.key !== 'Escape' && isTyping(event)) return undefined;
  if (event.altKey) return event.key === 'Enter' ? 'pin' : undefined;
  // Autofill sends a keydown that has no key.
  const key = event.key ? computeKeyName(event).toUpperCase() : '';
  if (!/^[CEH1-9]$/.test(key)) return KEYS.get(event.key);
  return event.repeat ? undefined : `card ${key === '1' ? 'E' : key}`;
}
