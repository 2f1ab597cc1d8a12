/** Five characters that are no word, such as `21KMf`. A name such as `card__subTo` has a word. */
const isHash = (text: string) => /[A-Z]/.test(text) && !/^([a-z]+[A-Z]|[A-Z])[a-z]+\d?$/.test(text);

/** `_button_1x2y3_14` and `button__21KMf`, as CSS modules name a class, read as `button`. */
export const removeClassHashes = (text: string): string =>
  text
    .replace(/(?<![\w-])_([\w-]+?)_[a-z\d]{3,5}_\d+(?![\w-])/g, '$1')
    .replace(/(?<=[a-z\d])_{2,3}([\w-]{5})(?![\w-])/gi, (all, end) => (isHash(end) ? '' : all));

/** Svelte's class comes last in its part of a selector, and Vue's attribute is known by its name. */
const SCOPE =
  /:where\(\.svelte-[a-z\d]{4,8}\)|(?<=[^\s,>+~(])\.svelte-[a-z\d]{4,8}(?![\w.-])|\[data-v-[\da-f]{8}(-s)?\]/g;

/** `.title[data-v-7ba5bd90]` and `.title.svelte-1x2y3z`, as scoped styles have it, read as `.title`. */
export const removeScopes = (selector: string): string =>
  selector.replace(SCOPE, (_, _slotted, at) =>
    /[^\s,>+~(]/.test(selector[at - 1] ?? '') ? '' : '*',
  );
