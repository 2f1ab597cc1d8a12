/** Turns edits and key presses into the text that user-event's `type` and `keyboard` take. */

const BACKSPACE = '{Backspace}';

/** What has been done to one field, without a break. */
export interface Typing {
  wasEmpty: boolean;
  clears: boolean;
  /** Characters, and `{Backspace}`. */
  keys: string[];
  /** The last of `keys` that were taken back. They are left out, unless the field is then emptied. */
  erased: string[];
}

export const isCharacter = (key: string): boolean => [...key].length === 1;

const escapeCharacter = (key: string) => (key === '{' || key === '[' ? key + key : key);

export const printTyping = ({ keys }: Typing): string => keys.map(escapeCharacter).join('');

export const startTyping = (value: string): Typing => ({
  wasEmpty: !value,
  clears: false,
  keys: [],
  erased: [],
});

/** Whether emptying the field now is a step of its own, after the typing. */
export const hasText = ({ keys }: Typing): boolean => keys.some((key) => key !== BACKSPACE);

/** Adds an edit. One that is not at the end of the text becomes: clear the field, and type it all. */
export function applyEdit(typing: Typing, before: string, after: string): Typing {
  if (after.startsWith(before))
    return { ...typing, keys: [...typing.keys, ...after.slice(before.length)], erased: [] };
  if (!after || !before.startsWith(after))
    return { ...typing, clears: !typing.wasEmpty, keys: [...after], erased: [] };
  const [keys, erased] = [[...typing.keys], [...typing.erased]];
  for (const character of [...before.slice(after.length)].reverse()) {
    if (keys.at(-1) === character && keys.length > 1) erased.unshift(...keys.splice(-1));
    else keys.push(BACKSPACE);
  }
  return { ...typing, keys, erased };
}

type Modifiers = Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

/** The texts that press the modifiers, and that let go of them. */
export function printModifiers(held: Modifiers): [down: string, up: string] {
  const all = { Control: held.ctrlKey, Meta: held.metaKey, Alt: held.altKey, Shift: held.shiftKey };
  const names = Object.entries(all).flatMap(([name, isHeld]) => (isHeld ? [name] : []));
  return [
    names.map((name) => `{${name}>}`).join(''),
    names.reduce((text, name) => `{/${name}}${text}`, ''),
  ];
}

export function printPress({
  key,
  altKey,
  ctrlKey,
  metaKey,
  shiftKey,
}: Modifiers & { key: string }) {
  // Shift is already in a character that it alone has changed.
  const isPlain = isCharacter(key) && key !== ' ' && !altKey && !ctrlKey && !metaKey;
  const [down, up] = printModifiers({ altKey, ctrlKey, metaKey, shiftKey: shiftKey && !isPlain });
  if (key === ' ') return `${down}[Space]${up}`;
  return `${down}${isCharacter(key) ? escapeCharacter(key) : `{${key}}`}${up}`;
}
