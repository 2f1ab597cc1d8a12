import {
  type EncodedSourceMap,
  originalPositionFor,
  sourceContentFor,
  TraceMap,
} from '@jridgewell/trace-mapping';
import type { Original } from './follow-line.ts';
import type { ServedPlace } from './types.ts';

/** What a source map says of a place. Its `file` is as the map names it: a path from the module. */
export function findOriginal(map: object, { line, column }: ServedPlace): Original | undefined {
  const traced = new TraceMap(map as EncodedSourceMap);
  const found = originalPositionFor(traced, { line, column: column - 1 });
  if (found.source === null) return undefined;
  const text = sourceContentFor(traced, found.source);
  return { file: found.source, line: found.line, column: found.column + 1, text };
}
