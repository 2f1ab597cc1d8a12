import type { Selector } from './types.ts';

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

/** A selector that is safe to match, or `undefined` when it is invalid. */
export function parseSelector(text: string): Selector | undefined {
  const paths = splitPaths(text);
  if (!paths?.every((steps) => steps.every(isValid))) return undefined;
  return { text, paths: paths.some((steps) => steps.length > 1) ? paths : [[text]] };
}
