import { memoize } from '../memoize.ts';

/**
 * What Svelte compiles a class's `$state` or `$derived` field to:
 * `get count() { return $.get(this.#count); }`. A bundler may have renamed `$.get` to `get`,
 * `get$1` or `(0, module.get)`.
 */
const STATE_GETTER =
  /^get [^(]+\(\)\s*\{\s*return (\(0,\s*)?([\w$]+\.)?get[$\d]*\)?\(this\.#[\w$]+\);?\s*\}$/;

const readsState = /* @__PURE__ */ memoize((getter) => STATE_GETTER.test(String(getter)));

/** Whether Svelte made this getter. Once a build has minified it, that cannot be told. */
export const isSvelteState = (getter: object): boolean =>
  '__svelte' in globalThis && readsState(getter);
