/** Browsers parse nested selectors by recursion, and crash on thousands of levels. */
export const MAX_SELECTOR_DEPTH = 32;

/** An escape, a string, a comment, or one of the marks that give a selector its structure. */
export const SELECTOR_TOKEN =
  /\\[\s\S]|"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\/\*[\s\S]*?\*\/|\/\*|>>>|[\\"'()[\],]/g;

/** Whether a selector has more levels of brackets than the browser may be given. */
export function isTooDeep(selector: string): boolean {
  let depth = 0;
  for (const [token] of selector.matchAll(SELECTOR_TOKEN)) {
    // A comment that is left open takes all the rest.
    if (token === '/*') break;
    if (token === '(' || token === '[') depth++;
    if ((token === ')' || token === ']') && depth) depth--;
    if (depth > MAX_SELECTOR_DEPTH) return true;
  }
  return false;
}
