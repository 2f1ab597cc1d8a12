import { isComposing, isTyping } from '../api/keyboard.ts';

export type Step = 'parent' | 'child' | 'previous' | 'next';
export type Command = Step | 'pin' | 'unpin';

/** Carries a command from the manager, for keys that are pressed while it has the focus. */
export const COMMAND_EVENT = 'previewkit/measure/command';

const KEYS = new Map<string, Command>([
  ['ArrowUp', 'parent'],
  ['ArrowDown', 'child'],
  ['ArrowLeft', 'previous'],
  ['ArrowRight', 'next'],
  ['Escape', 'unpin'],
]);

/** What a key press means while measuring. A field that takes text keeps all keys but Escape. */
export function getCommand(event: KeyboardEvent): Command | undefined {
  if (event.ctrlKey || event.metaKey || event.shiftKey || isComposing(event)) return undefined;
  if (event.key !== 'Escape' && isTyping(event)) return undefined;
  if (event.altKey) return event.key === 'Enter' ? 'pin' : undefined;
  return KEYS.get(event.key);
}
