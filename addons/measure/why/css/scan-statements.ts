import { LITERAL } from './split.ts';

/** A declaration, or an at-rule with no block. */
export interface Statement {
  /** In lower case, such as `padding` or `@import`. */
  name: string;
  value: string;
  isImportant: boolean;
  /** Offsets in the text. The end is before the semicolon. */
  start: number;
  end: number;
  /** Where the selector of its rule starts. */
  ruleStart: number;
}

const TOKEN = new RegExp(String.raw`${LITERAL}|url\([^"')]*\)|[(){};]`, 'gi');
const LEADING = /^(?:\s|\/\*[\s\S]*?\*\/)*/;
const PARTS = /^(@[-\w]+|[-\w]+(?=\s*:))\s*:?([\s\S]*?)(!\s*important\s*)?$/i;

/** Lists the statements of a stylesheet, at any depth, with their places, which the CSSOM lacks. */
export function scanStatements(css: string): Statement[] {
  const statements: Statement[] = [];
  const rules: number[] = [];
  let [from, brackets] = [0, 0];
  for (const { 0: token, index: end } of css.matchAll(TOKEN)) {
    if (token === '(') brackets++;
    else if (token === ')') brackets = Math.max(0, brackets - 1);
    if (brackets > 0 || !['{', '}', ';'].includes(token)) continue;
    const start = from + (LEADING.exec(css.slice(from, end))?.[0].length ?? 0);
    from = end + 1;
    if (token === '{') {
      rules.push(start);
      continue;
    }
    const [, name, value = '', important] = PARTS.exec(css.slice(start, end)) ?? [];
    if (name) {
      const place = { start, end, ruleStart: rules.at(-1) ?? start };
      const words = {
        name: name.startsWith('--') ? name : name.toLowerCase(),
        value: value.trim().replace(/\s+/g, ' '),
      };
      statements.push({ ...words, isImportant: !!important, ...place });
    }
    if (token === '}') rules.pop();
  }
  return statements;
}

/** Lines count from 1 and columns from 0, as in a source map. */
export function computePosition(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines.at(-1)?.length ?? 0 };
}
