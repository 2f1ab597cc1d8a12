/** Five characters that are no word, such as `21KMf`. A name such as `card__subTo` has a word. */
const isHash = (text: string) => /[A-Z]/.test(text) && !/^([a-z]+[A-Z]|[A-Z])[a-z]+\d?$/.test(text);

/** `_button_1x2y3_14` and `button__21KMf`, as CSS modules name a class, read as `button`. */
export const removeClassHashes = (text: string): string =>
  text
    .replace(/(?<![\w-])_([\w-]+?)_[a-z\d]{3,5}_\d+(?![\w-])/g, '$1')
    .replace(/(?<=[a-z\d])_{2,3}([\w-]{5})(?![\w-])/gi, (all, end) => (isHash(end) ? '' : all));
