import type { UserValue } from '../../../../channel/events.ts';
import { Placeholder } from './reflect.ts';

/** Whether this is a password field, even a revealed one, or a component with the focus in one. */
export const isPassword = (element: UserValue): boolean =>
  element?.localName === 'input'
    ? /password/.test(element.type + element.getAttribute?.('autocomplete'))
    : !!element?.shadowRoot && isPassword(element.shadowRoot.activeElement);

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
