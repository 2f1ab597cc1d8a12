// Puts proxies around the exports of a test package, ours or Storybook's. They hand each call to the
// log of the running play function, and make it themselves when there is none.

import { isObject } from '../../../addons/api/read-field.ts';
import { type Call, getActive } from './active-log.ts';
import { getHeldValue } from './held-promise.ts';

type Callable = Call['fn'];
type Label = Omit<Call, 'fn' | 'self' | 'args'>;

const QUERY = /^(get|query|find)(All)?By[A-Z]/;
/** What Chai, and JavaScript itself, read from an assertion. */
const NOT_A_MATCHER = /^(_|(constructor|assert|call|apply|bind|toString|valueOf)$)/;

const isCallable = (value: unknown): value is Callable => typeof value === 'function';

function watchFunction(fn: Callable, label: Label, holder?: object): Callable {
  return new Proxy(fn, {
    apply(_, self, args) {
      const { log } = getActive();
      if (log) return log.run({ ...label, fn, self: holder ?? self, args });
      return Reflect.apply(fn, holder ?? self, args);
    },
  });
}

/** A function whose result is watched in turn. */
const watchResult = (fn: Callable, watch: (result: object, args: unknown[]) => object): Callable =>
  new Proxy(fn, {
    apply(_, self, args) {
      const result = Reflect.apply(fn, self, args);
      return isObject(result) ? watch(result, args) : result;
    },
  });

/** An object whose own methods are replaced as they are read, each by the same function every time. */
function watchMethods<Holder extends object>(
  holder: Holder,
  watch: (name: string, method: Callable) => Callable,
): Holder {
  const made = new Map<string, { method: Callable; watched: Callable }>();
  return new Proxy(holder, {
    get(_, name) {
      const method: unknown = Reflect.get(holder, name);
      const own = Object.getOwnPropertyDescriptor(holder, name);
      // A spy must stay itself, and a proxy cannot replace what is frozen.
      const isKept = !isCallable(method) || '_isMockFunction' in method || !own?.configurable;
      if (isKept || typeof name !== 'string') return method;
      if (made.get(name)?.method !== method)
        made.set(name, { method, watched: watch(name, method) });
      return made.get(name)?.watched;
    },
  });
}

const labelQuery = (name: string, owner?: Call['owner']): Label => ({
  kind: 'query',
  owner,
  path: [name],
  canWait: name.startsWith('find'),
});

export const watchQueries = (queries: object, owner: Call['owner']): object =>
  watchMethods(queries, (name, query) =>
    QUERY.test(name) ? watchFunction(query, labelQuery(name, owner)) : query,
  );

export const watchUser = (user: object): object =>
  watchMethods(user, (name, method) =>
    name === 'setup'
      ? watchResult(method, watchUser)
      : watchFunction(method, { kind: 'input', owner: 'userEvent', path: [name], canWait: true }),
  );

/** The chain from `expect(value)` on. Chai has members that are both called and read, as `include` is. */
function watchAssertion(link: object, label: Label, holder?: object): object {
  const target = isCallable(link) ? watchFunction(link, label, holder) : link;
  return new Proxy(target, {
    get(_, name) {
      if (typeof name !== 'string' || NOT_A_MATCHER.test(name)) return Reflect.get(link, name);
      const next = { ...label, path: [...label.path, name] };
      try {
        const member: unknown = Reflect.get(link, name);
        return isObject(member) ? watchAssertion(member, next, link) : member;
      } catch (error) {
        // As `.to.be.true` does, or a matcher that does not exist.
        const fail = () => {
          throw error;
        };
        return watchFunction(fail, next)();
      }
    },
  });
}

const watchExpect = (expect: Callable, name: string): Callable =>
  new Proxy(expect, {
    apply(_, self, [given, ...rest]) {
      const value = getHeldValue(given);
      const assertion = Reflect.apply(expect, self, [value, ...rest]);
      if (!getActive().log || !isObject(assertion)) return assertion;
      return watchAssertion(assertion, { kind: 'assertion', owner: { name, value }, path: [] });
    },
  });

/** Takes the place of one export of a test package, in the modules that the workbench generates. */
export function watchExport(name: string, value: unknown): unknown {
  if (name === 'screen' && isObject(value)) return watchQueries(value, name);
  if (name === 'userEvent' && isObject(value)) return watchUser(value);
  if (!isCallable(value)) return value;
  if (name === 'within')
    return watchResult(value, (queries, [root]) => watchQueries(queries, { name, value: root }));
  if (name === 'expect') {
    return watchMethods(watchExpect(value, name), (key, method) =>
      key === 'soft' ? watchExpect(method, 'expect.soft') : method,
    );
  }
  if (name === 'fireEvent') {
    return watchMethods(watchFunction(value, { kind: 'input', path: [name] }), (key, method) =>
      watchFunction(method, { kind: 'input', owner: name, path: [key] }),
    );
  }
  if (QUERY.test(name)) return watchFunction(value, labelQuery(name));
  // `waitForElementToBeRemoved` cannot wait: it fails for an element that has gone meanwhile.
  return watchFunction(value, { kind: 'wait', path: [name], canWait: name === 'waitFor' });
}
