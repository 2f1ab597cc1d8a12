import { isTooDeep, MAX_SELECTOR_DEPTH, SELECTOR_TOKEN } from '../../api/selector-depth.ts';
import { quote } from './read-value.ts';
import type { Report, Selector } from './types.ts';

const UNCLOSED = new Set(['\\', '"', "'", '/*']);

/**
 * Splits at commas and `>>>` outside brackets and strings. `undefined` if something is left open.
 * It needs no selector parser: the browser checks each step, so only its own syntax is accepted.
 */
function splitPaths(text: string): string[][] | undefined {
  const paths: string[][] = [];
  let steps: string[] = [];
  let depth = 0;
  let from = 0;
  for (const { 0: token, index } of text.matchAll(SELECTOR_TOKEN)) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (UNCLOSED.has(token) || depth < 0) return undefined;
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
  /::|:(before|after|first-line|first-letter)(?![\w-])/i.test(step.replace(SELECTOR_TOKEN, '_'));

/** A selector that is safe to match, or `undefined` after a report when none of it can match. */
export function parseSelector(text: string, report?: Report): Selector | undefined {
  if (isTooDeep(text)) {
    return void report?.(`${quote(text)} has more than ${MAX_SELECTOR_DEPTH} levels of brackets`);
  }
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
