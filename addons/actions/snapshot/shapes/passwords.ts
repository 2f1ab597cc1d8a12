import type { UserValue } from '../../../../channel/events.ts';
import { MAX_SEARCHED } from '../budget.ts';
import { memoize } from './memoize.ts';
import { askPlatform, getLineage, Placeholder } from './reflect.ts';

export const PASSWORD = '[type=password],[autocomplete*=password]';

const ask = (value: UserValue, key: string, argument?: string) =>
  Object(value) === value ? askPlatform(value, getLineage(value).base, key, argument) : undefined;

/** Whether this is a password field, even a revealed one, or a component that stands for one. */
export function isPassword(element: UserValue): boolean {
  const root = ask(element, 'shadowRoot');
  return (
    (ask(element, 'localName') && ask(element, 'matches', PASSWORD)) ||
    (root && isPassword(root.activeElement ?? root.querySelector(PASSWORD)))
  );
}

/** The names of the page's password fields, and of the components around them, once a scope. */
export const getPasswordNames = /* @__PURE__ */ memoize(() => {
  const names: unknown[] = [];
  const roots = new Set<UserValue>([globalThis.document]);
  const getRoot = (element: UserValue) =>
    element && Reflect.get(Element.prototype, 'shadowRoot', element);
  let budget = MAX_SEARCHED;
  for (const root of roots) {
    if (!root) continue;
    for (let each of root.querySelectorAll(PASSWORD)) {
      for (; each; each = each.getRootNode().host) names.push(each.getAttribute('name'));
    }
    // A form that is being submitted has the focus, so it is found however big the page is.
    roots.add(getRoot(root.activeElement));
    const walker = document.createTreeWalker(root, 1 /* elements */);
    while (budget-- > 0 && walker.nextNode()) roots.add(getRoot(walker.currentNode));
  }
  return names;
});

/** The keys that tell what a field holds, or what was typed into it. */
const SECRET_KEYS = /^(key|data)$|code|value/i;

/** `read`, with a placeholder for each key that would give away a password. */
export const hideSecrets =
  <Key extends PropertyKey>(isSecret: () => unknown, read: (key: Key) => unknown) =>
  (key: Key) =>
    SECRET_KEYS.test(String(key)) && isSecret() ? new Placeholder('hidden') : read(key);
