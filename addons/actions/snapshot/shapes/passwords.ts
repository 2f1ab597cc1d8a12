import { isObject } from '../../../api/read-field.ts';
import { MAX_SEARCHED } from '../budget.ts';
import { getLineage } from './get-lineage.ts';
import { memoize } from './memoize.ts';
import { Placeholder } from './placeholder.ts';
import { askPlatform } from './reflect.ts';

export const PASSWORD_SELECTOR = '[type=password],[autocomplete*=password]';

/** `NodeFilter.SHOW_ELEMENT`, for a DOM in Node that does not make `NodeFilter` a global. */
const SHOW_ELEMENT = 1;

const ask = <Key extends string>(value: unknown, key: Key, argument?: string) =>
  isObject(value) ? askPlatform(value, getLineage(value).base, key, argument) : undefined;

/** Whether this is a password field, even a revealed one, or a component that stands for one. */
export function isPassword(element: unknown): boolean {
  const root = ask(element, 'shadowRoot');
  const isElement = !!ask(element, 'localName');
  if (isElement && ask(element, 'matches', PASSWORD_SELECTOR)) return true;
  return !!root && isPassword(root.activeElement ?? root.querySelector(PASSWORD_SELECTOR));
}

/** The `name` of a field, and of each component whose shadow tree holds it. */
function listNames(field: Element): unknown[] {
  const { host } = field.getRootNode() as Partial<ShadowRoot>;
  return [field.getAttribute('name'), ...(host ? listNames(host) : [])];
}

function findPasswordNames(): unknown[] {
  if (!globalThis.document) return [];
  const names: unknown[] = [];
  // The loop below also visits the shadow roots that it adds.
  const roots = new Set<Document | ShadowRoot>([document]);
  const addRootOf = (element: Node | null) => {
    // Through the prototype, because a form's field named "shadowRoot" would hide the property.
    const root = element && Reflect.get(Element.prototype, 'shadowRoot', element);
    if (root) roots.add(root);
  };
  let searched = 0;
  for (const root of roots) {
    for (const field of root.querySelectorAll(PASSWORD_SELECTOR)) names.push(...listNames(field));
    // A form that is being submitted has the focus, so it is found however big the page is.
    addRootOf(root.activeElement);
    const walker = document.createTreeWalker(root, SHOW_ELEMENT);
    while (searched++ < MAX_SEARCHED && walker.nextNode()) addRootOf(walker.currentNode);
  }
  return names;
}

/** The names of the page's password fields. The page is searched once for each `scope` given. */
export const getPasswordNames = /* @__PURE__ */ memoize(findPasswordNames);

/**
 * Whether a key tells what a field holds, or what was typed into it. A part of a name is enough,
 * because a component names its own properties: `defaultValue`, `modelValue`, `passcode`.
 */
function isRevealing(key: PropertyKey): boolean {
  const name = String(key).toLowerCase();
  return name === 'key' || name === 'data' || name.includes('code') || name.includes('value');
}

/** `read`, with a placeholder for each key that would give away a password. */
export function hideSecrets<Key extends PropertyKey>(
  isSecret: () => boolean,
  read: (key: Key) => unknown,
): (key: Key) => unknown {
  return (key) => (isRevealing(key) && isSecret() ? new Placeholder('hidden') : read(key));
}
