import type { UserValue } from '../../../../channel/events.ts';
import { askPlatform, getLineage, Placeholder } from './reflect.ts';

/** Whether this is a password field, even a revealed one, or a component with the focus in one. */
export function isPassword(element: UserValue): boolean {
  if (Object(element) !== element) return false;
  const { base } = getLineage(element);
  const ask = (key: string) => askPlatform(element, base, key);
  return ask('localName') === 'input'
    ? /password/.test(ask('type') + element.getAttribute('autocomplete'))
    : isPassword(ask('shadowRoot')?.activeElement);
}

/** Whether the page has a password field with this name. FormData itself does not say. */
export const namesPassword = (name: string): boolean =>
  [...(globalThis.document?.getElementsByName(name) ?? [])].some(isPassword);

/** The keys that tell what a field holds, or what was typed into it. */
const SECRET_KEYS = /^(key|data)$|code|value/i;

/** `read`, with a placeholder for each key that would give away a password. */
export const hideSecrets =
  <Key extends PropertyKey>(isSecret: boolean, read: (key: Key) => unknown) =>
  (key: Key) =>
    isSecret && SECRET_KEYS.test(String(key)) ? new Placeholder('hidden') : read(key);
