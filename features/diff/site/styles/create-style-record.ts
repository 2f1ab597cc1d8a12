import { relative } from 'node:path';
import { withoutQuery } from '../../../../addons/api/text.ts';
import type { CompiledStyle } from '../../../../server/patches/watch-style-steps.ts';
import { isInPackage, toPosix, toRealPath } from '../../../../server/system/paths.ts';
import { readText } from '../../../../server/system/read-text.ts';
import { STYLES_VERSION, type StyleRecord, type StyleSpan } from '../style-record.ts';
import { findDeclarations } from './find-declarations.ts';
import { splitSheet, toMarker } from './split-sheet.ts';
import { type Origin, traceStyle } from './trace-style.ts';

/** The name of the property that a text starts with, without a vendor's prefix. */
const PROPERTY = /^\s*(?:-[a-z]+-)?([-\w]+)\s*:[^{]*?(?:[;}]|$)/;
/** A line of source that makes declarations, whose names it does not spell out. */
const MAKES_PROPERTIES = /@(apply|include)\b|[#@]\{/;

/** Moves a column past what Vite changed in a line after compiling, such as the address of an image. */
function moveColumn(compiled: string, emitted: string, column: number): number | undefined {
  if (emitted.startsWith(compiled.slice(0, column + 1))) return column;
  const rest = compiled.slice(column);
  return rest && emitted.endsWith(rest) ? emitted.length - rest.length : undefined;
}

function readLines(file: string): string[] {
  try {
    return readText(file).text.split('\n');
  } catch {
    // A map may name a source that is no file.
    return [];
  }
}

/**
 * Finds the source of each line of the emitted stylesheets.
 * @param sheets Each one's path in the site, and its text.
 * @param styles By id, those that the bundler joined into them.
 * @param inlined By id, the files that were compiled into each of those.
 */
export function createStyleRecord(
  root: string,
  sheets: [string, string][],
  styles: ReadonlyMap<string, CompiledStyle>,
  inlined: ReadonlyMap<string, ReadonlySet<string>>,
): StyleRecord {
  const record: StyleRecord = { version: STYLES_VERSION, files: [], sheets: {} };
  const ids = new Map([...styles.keys()].map((id) => [toMarker(id), id]));
  const sources = new Map<string, { index: number; lines: string[] }>();

  function getSource(file: string) {
    let source = sources.get(file);
    if (!source) {
      const real = toRealPath(file);
      const path = isInPackage(real)
        ? real.replace(/^.*\/(?=node_modules\/)/, '')
        : toPosix(relative(root, real));
      source = { index: record.files.push(path) - 1, lines: readLines(file) };
      sources.set(file, source);
    }
    return source;
  }

  /** A map can be wrong, or lead to the line that made a whole sheet. So the source must agree with it. */
  function toSpan(column: number, text: string, origin: Origin | undefined): StyleSpan {
    if (!origin) return [column];
    const { index, lines } = getSource(origin.file);
    const written = lines[origin.line];
    const [, property = ''] = PROPERTY.exec(text) ?? [];
    const agrees = written?.includes(property) || MAKES_PROPERTIES.test(written ?? '');
    return agrees ? [column, index, origin.line + 1] : [column];
  }

  for (const [path, text] of sheets) {
    const lines: StyleSpan[][] = text.split('\n').map(() => []);
    record.sheets[path] = lines;
    for (const part of splitSheet(text)) {
      const id = ids.get(part.marker) ?? '';
      const style = styles.get(id);
      if (!style) continue;
      const compiled = style.css.split('\n');
      const emitted = part.css.split('\n');
      const trace = traceStyle(id, style, (file) => getSource(file).lines.join('\n'));
      // A hoisted rule of several lines moves all that follows it.
      if (style.css.trimEnd().split('\n').length !== part.css.trimEnd().split('\n').length)
        continue;
      const files = [withoutQuery(id), ...(inlined.get(id) ?? [])];
      let written: (Origin | undefined)[] | undefined;
      for (const [line, before] of compiled.entries()) {
        const [after = '', spans = []] = [emitted[line], lines[part.line + line]];
        for (const column of after ? trace.listColumns(line) : []) {
          const moved = before === after ? column : moveColumn(before, after, column);
          if (moved === undefined) continue;
          const origin = trace.findOrigin(line, column);
          const span = toSpan(moved, after.slice(moved, moved + 200), origin);
          if (spans.at(-1)?.slice(1).join() !== span.slice(1).join()) spans.push(span);
        }
        if (!after.endsWith(';') || spans.some(({ length }) => length > 1)) continue;
        written ??= findDeclarations(
          compiled,
          new Map(files.map((it) => [it, getSource(it).lines])),
        );
        if (written[line]) spans.splice(0, spans.length, toSpan(0, after, written[line]));
      }
    }
  }
  return record;
}
