import { quote } from './read-value.ts';
import type { Report, Selector } from './types.ts';

/** An escape, a string, a comment, or one of the marks that give a selector its structure. */
const TOKEN =
  /\\[\s\S]|"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\/\*[\s\S]*?\*\/|\/\*|>>>|[\\"'()[\],]/g;
const UNCLOSED = new Set(['\\', '"', "'", '/*']);
/** Browsers parse nested selectors by recursion, and crash on thousands of levels. */
const MAX_DEPTH = 32;

/** Splits at commas and `>>>` outside brackets and strings. `undefined` if something is left open. */
function splitPaths(text: string): string[][] | undefined {
  const paths: string[][] = [];
  let steps: string[] = [];
  let depth = 0;
  let from = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (UNCLOSED.has(token) || depth < 0 || depth > MAX_DEPTH) return undefined;
    if (depth || (token !== ',' && token !== '>>>')) continue;
    steps.push(text.slice(from, index));
    from = index + token.length;
    if (token === ',') {
      paths.push(steps);
      steps = [];
    }
  }
  return depth ? undefined : [...paths, [...steps, text.slice(from)]];
}

function isValid(step: string): boolean {
  if (!step.trim()) return false;
  try {
    globalThis.document?.createDocumentFragment().querySelector(step);
    return true;
  } catch {
    return false;
  }
}

/** Such a selector is valid, but can match nothing. Colons in strings and escapes do not count. */
const namesPseudoElement = (step: string) =>
  /::|:(before|after|first-line|first-letter)(?![\w-])/i.test(step.replace(TOKEN, '_'));

/** A selector that is safe to match, or `undefined` after a report when none of it can match. */
export function parseSelector(text: string, report?: Report): Selector | undefined {
  const all = splitPaths(text);
  if (!all?.every((steps) => steps.every(isValid))) {
    return void report?.(`${quote(text)} is not a valid selector`);
  }
  const paths = all.filter((steps) => !steps.some(namesPseudoElement));
  if (paths.length < all.length) {
    report?.(`${quote(text)} names a pseudo-element, and only elements can be marked`);
  }
  if (!paths.length) return undefined;
  return { text, paths: paths.some((steps) => steps.length > 1) ? paths : [[paths.join()]] };
}
