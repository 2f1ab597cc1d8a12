import type { KeyPress, Parameters } from '../../../channel/events.ts';
import { once } from '../../../logger/once.ts';
import { INPUT_METHOD_KEY_CODE } from '../keyboard.ts';
import type { AddonShortcut, KeyCollection } from './types.ts';

const MODIFIERS = new Map([
  ['alt', 'alt'],
  ['option', 'alt'],
  ['control', 'control'],
  ['ctrl', 'control'],
  ['meta', 'meta'],
  ['cmd', 'meta'],
  ['shift', 'shift'],
]);

const isModifier = (name: string) => MODIFIERS.has(name.toLowerCase());

/** The keys of a shortcut once `parameters.shortcuts` has had its say. */
export function computeKeys(
  shortcut: AddonShortcut,
  parameters?: Parameters,
): KeyCollection | undefined {
  const setting: unknown = parameters?.shortcuts?.[shortcut.actionName];
  if (setting === undefined) return shortcut.defaultShortcut;
  if (setting === false || setting === null) return undefined;
  const keys = typeof setting === 'string' ? setting.split(/\+(?=.)/) : setting;
  const valid =
    Array.isArray(keys) &&
    keys.every((key) => typeof key === 'string' && key) &&
    keys.filter((key) => !isModifier(key)).length === 1;
  if (valid) return keys;
  once.warn(
    `previewkit: the shortcut "${shortcut.actionName}" must be one key with optional modifiers, such as "k" or "alt+k", or false. Its default stays.`,
  );
  return shortcut.defaultShortcut;
}

/** The Latin letter or the digit that a key has without modifiers, if it has one. */
function computeBaseKey({ code, keyCode }: KeyPress): string | undefined {
  // `keyCode` follows the layout, as on AZERTY and Dvorak. `code` is only the place on QWERTY.
  if (!keyCode || keyCode === INPUT_METHOD_KEY_CODE) return /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return /[A-Z\d]/.exec(String.fromCharCode(keyCode))?.[0];
}

/** What Option makes of `=`, `+` and `-` on a Mac. */
const OPTION_SIGNS: Record<string, string> = { '≠': '=', '±': '+', '–': '-' };

/** The key's name in lower case. */
export function computeKeyName(press: KeyPress): string {
  const { key, altKey } = press;
  if (key === ' ') return 'space';
  // A non-Latin layout, or Option on a Mac, types another character.
  const typesOther = altKey
    ? !/^[a-z\d]$/i.test(key)
    : /^(?![\p{Script=Latin}\p{ASCII}])./u.test(key);
  return (
    (typesOther && (computeBaseKey(press) ?? (altKey && OPTION_SIGNS[key]))) ||
    key
  ).toLowerCase();
}

/** Not a hotkey library: those listen to the DOM, and a press in the preview comes as plain data. */
export function matchesKeys(keys: KeyCollection, press: KeyPress): boolean {
  const modifiers = keys.map((key) => MODIFIERS.get(key.toLowerCase()));
  const main = keys.find((key) => !isModifier(key))?.toLowerCase();
  return (
    typeof press?.key === 'string' &&
    (main === computeKeyName(press) || main === press.key.toLowerCase()) &&
    modifiers.includes('alt') === !!press.altKey &&
    modifiers.includes('control') === !!press.ctrlKey &&
    modifiers.includes('meta') === !!press.metaKey &&
    // Many characters need Shift on some layout, so it only counts where the shortcut names it.
    (!modifiers.includes('shift') || !!press.shiftKey)
  );
}
