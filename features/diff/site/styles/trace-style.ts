import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  decodedMappings,
  type SourceMapInput,
  TraceMap,
  traceSegment,
} from '@jridgewell/trace-mapping';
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

/** Follows places in a compiled stylesheet back through each plugin's map. */
export function traceStyle(id: string, { maps }: CompiledStyle): StyleTrace {
  const steps = maps.map((map) => readMap(id, map)).reverse();
  const [last] = steps;
  return {
    listColumns: (line) =>
      last ? (decodedMappings(last.map)[line] ?? []).map(([column]) => column) : [0],
    findOrigin(startLine, startColumn) {
      let [line, column] = [startLine, startColumn];
      for (const step of steps) {
        const segment = step && traceSegment(step.map, line, column);
        if (!segment || segment.length === 1) return undefined;
        const file = step.files[segment[1]];
        [line, column] = [segment[2], segment[3]];
        // Only the module's own text went through the plugins before this one.
        if (file !== id) return file ? { file, line } : undefined;
      }
      return { file: id, line };
    },
  };
}
