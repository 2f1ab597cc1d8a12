import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  decodedMappings,
  type SourceMapInput,
  TraceMap,
  traceSegment,
} from '@jridgewell/trace-mapping';
import { withoutQuery } from '../../../../addons/api/text.ts';
import type { CompiledStyle } from '../../../../server/patches/watch-style-steps.ts';
import { toPosix } from '../../../../server/system/paths.ts';

/** Lines and columns are from 0. */
export interface Origin {
  file: string;
  line: number;
}

export interface StyleTrace {
  /** The columns of a compiled line at which its origin may change. */
  listColumns(line: number): number[];
  findOrigin(line: number, column: number): Origin | undefined;
}

function readMap(id: string, given: unknown) {
  try {
    const map = new TraceMap(given as SourceMapInput);
    const files = map.sources.map((source) =>
      source?.startsWith('file:')
        ? toPosix(fileURLToPath(source))
        : source && toPosix(resolve(dirname(id), map.sourceRoot ?? '', source)),
    );
    return { map, files };
  } catch {
    // A plugin that changed the text and gave no map, or an empty one.
    return undefined;
  }
}

/** How many lines of a file come before a piece of it. */
function countLinesBefore(text: string, piece: string): number | undefined {
  const start = text.indexOf(piece);
  return start < 0 ? undefined : text.slice(0, start).split('\n').length - 1;
}

/**
 * Follows places in a compiled stylesheet back through each plugin's map.
 * @param read Gives the text of a file.
 */
export function traceStyle(
  id: string,
  { maps, loaded }: CompiledStyle,
  read: (file: string) => string,
): StyleTrace {
  const own = withoutQuery(id);
  // Svelte maps what it takes from a component's file. Vue hands on a piece of that file as it is.
  const steps = [...(loaded?.map ? [loaded.map] : []), ...maps]
    .map((map) => readMap(own, map))
    .reverse();
  const offset = loaded && !loaded.map ? countLinesBefore(read(own), loaded.code) : 0;
  const [last] = steps;
  return {
    listColumns: (line) =>
      last ? (decodedMappings(last.map)[line] ?? []).map(([column]) => column) : [0],
    findOrigin(startLine, startColumn) {
      let [line, column] = [startLine, startColumn];
      for (const step of steps) {
        const segment = step && traceSegment(step.map, line, column);
        if (!segment || segment.length === 1) return undefined;
        const file = withoutQuery(step.files[segment[1]] ?? '');
        [line, column] = [segment[2], segment[3]];
        // Only the module's own text went through the plugins before this one.
        if (file !== own) return file ? { file, line } : undefined;
      }
      return offset === undefined ? undefined : { file: own, line: line + offset };
    },
  };
}
