import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import type { SourcePlace } from '../../../api/source/types.ts';
import { computePosition, type Statement, scanStatements } from '../css/scan-statements.ts';

/** Vite ends a sheet with its map while the source maps of CSS are on. */
const INLINE_MAP =
  /\/\*# sourceMappingURL=data:application\/json;[^,]*base64,([\w+/=]+)\s*\*\/\s*$/;
/** A line that makes declarations, and does not spell them out. */
const MAKES_DECLARATIONS = /^\s*@(apply|include)\b/;
/** A value that a preprocessor works out, such as `$space * 2`. */
const IS_COMPUTED = /[$@]|\b(?!var\()[-\w.]+\(/;

export const hasMap = (text: string): boolean => INLINE_MAP.test(text);

const maps = new WeakMap<CSSStyleSheet, { text: string; map?: TraceMap }>();

function parseMap(text: string): TraceMap | undefined {
  const [, encoded] = INLINE_MAP.exec(text) ?? [];
  try {
    const bytes = Uint8Array.from(atob(encoded ?? ''), (letter) => letter.charCodeAt(0));
    return new TraceMap(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

/** Compilers set their own spaces, and drop the zero of `0.5`. */
const squeeze = (value: string) => value.replace(/\s|\b0(?=\.)/g, '').toLowerCase();

const isSourceOf = (compiled: Statement, { name, value }: Statement) =>
  name === compiled.name && (squeeze(value) === squeeze(compiled.value) || IS_COMPUTED.test(value));

/** Hides the `//` comments and the `#{…}` of Sass and Less from a reader of CSS, and keeps every offset. */
const toPlainCss = (source: string) =>
  source
    .replace(/(?<=^|[\s;{}])\/\/.*/gm, (comment) => ' '.repeat(comment.length))
    .replace(/[#@]\{.*?\}/g, (part) => '$'.repeat(part.length));

/** Of a `.vue` or `.svelte` file, only what its `<style>`s hold, at the same offsets. */
const keepStyles = (file: string, source: string) =>
  /\.(vue|svelte)(\?|$)/.test(file)
    ? source.replace(/(?:^|<\/style>).*?(?:<style\b[^>]*>|$)/gs, (rest) => ' '.repeat(rest.length))
    : source;

/**
 * Where a declaration was written, by the map at the end of its sheet. A plugin that gives no map
 * leaves Vite's wrong, so the source must hold the same declaration. `file` is as the map has it.
 */
export function traceStatement(
  sheet: CSSStyleSheet,
  text: string,
  statement: Statement,
): SourcePlace | undefined {
  if (maps.get(sheet)?.text !== text) maps.set(sheet, { text, map: parseMap(text) });
  const map = maps.get(sheet)?.map;
  if (!map) return undefined;
  // Lightning CSS, and so Tailwind, maps only the start of a rule.
  for (const key of ['start', 'ruleStart'] as const) {
    const { source: file, line } = originalPositionFor(map, computePosition(text, statement[key]));
    const source = file && sourceContentFor(map, file);
    if (!source) continue;
    const [only, other] = scanStatements(toPlainCss(keepStyles(file, source))).filter(
      (each) => isSourceOf(statement, each) && computePosition(source, each[key]).line === line,
    );
    if (only && (!other || key === 'start')) {
      const position = computePosition(source, only.start);
      return { file, line: position.line, column: other ? undefined : position.column + 1 };
    }
    const written = source.split('\n')[line - 1] ?? '';
    if (key === 'start' && MAKES_DECLARATIONS.test(written)) return { file, line };
  }
  return undefined;
}
