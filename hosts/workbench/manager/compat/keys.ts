import { computeKeyName } from '../../../../addons/api/manager/shortcuts.ts';
import type { KeyPress } from '../../../../channel/events.ts';

// Storybook's helpers for showing and matching shortcuts.

type Keys = string[];

export const isMacLike = (): boolean => /Mac|iPhone|iPod|iPad/i.test(navigator.userAgent);
export const controlOrMetaKey = (): string => (isMacLike() ? 'meta' : 'control');
export const controlOrMetaSymbol = (): string => (isMacLike() ? '⌘' : 'ctrl');
export const optionOrAltSymbol = (): string => (isMacLike() ? '⌥' : 'alt');

const SYMBOLS: Record<string, string> = {
  control: '⌃',
  meta: '⌘',
  shift: '⇧',
  ' ': 'SPACE',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

const ARIA_NAMES: Record<string, string> = {
  alt: 'Alt',
  control: 'Control',
  meta: 'Meta',
  shift: 'Shift',
};

export const keyToSymbol = (key: string): string =>
  key === 'alt' ? optionOrAltSymbol() : (SYMBOLS[key] ?? key?.toUpperCase());

export const shortcutToHumanString = (keys: Keys): string => keys.map(keyToSymbol).join(' ');

export const shortcutToAriaKeyshortcuts = (keys: Keys): string =>
  keys.map((key) => ARIA_NAMES[key] ?? key).join('+');

/** The keys of a press, or `null` for a modifier alone. */
export function eventToShortcut(press: KeyPress): Keys | null {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = press;
  if (Object.values(ARIA_NAMES).includes(key)) return null;
  const modifiers = Object.entries({
    alt: altKey,
    control: ctrlKey,
    meta: metaKey,
    shift: shiftKey,
  });
  const name = computeKeyName(press);
  const main = key.startsWith('Arrow') ? key : name.length === 1 ? name.toUpperCase() : name;
  return [...modifiers.flatMap(([modifier, isDown]) => (isDown ? modifier : [])), main];
}

export const shortcutMatchesShortcut = (a: Keys | null, b: Keys | null): boolean =>
  !!a && !!b && a.join('+') === b.join('+');

export const isShortcutTaken = shortcutMatchesShortcut;

export const eventMatchesShortcut = (press: KeyPress, keys: Keys): boolean =>
  shortcutMatchesShortcut(eventToShortcut(press), keys);
