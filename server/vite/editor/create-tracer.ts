import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { TransformResult, ViteDevServer } from 'vite';
import type { ServedPlace, SourcePlace, Traced } from '../../../addons/api/source/types.ts';
import { isProjectFile } from '../../system/own-package.ts';
import { isInside, toPosix } from '../../system/paths.ts';
import { readText } from '../../system/read-text.ts';
import { followLine } from './follow-line.ts';
import { watchServedVersions } from './served-versions.ts';

/** A place, with the text that its file had then. */
type Original = SourcePlace & { text?: string | null };

const splitLines = (text: string) => text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
const getIndent = (text = '') => text.length - text.trimStart().length;

async function findOriginal(
  file: string,
  { code, map }: TransformResult,
  { line, column }: ServedPlace,
): Promise<Original> {
  // Vite has no map for a file in which it only rewrote the imports.
  if (!map) return { file, line, column, text: code };
  if (!map.mappings) return { file };
  const { TraceMap, originalPositionFor, sourceContentFor } = await import(
    '@jridgewell/trace-mapping'
  );
  const traced = new TraceMap(map as EncodedSourceMap);
  const found = originalPositionFor(traced, { line, column: column - 1 });
  if (found.source === null) return { file };
  return {
    file: toPosix(resolve(dirname(file), found.source)),
    line: found.line,
    column: found.column + 1,
    text: sourceContentFor(traced, found.source),
  };
}

/** Where that line is in the file as it is now. One that was itself edited has no number. */
function findToday({ file, line, column = 1, text }: Original): Omit<SourcePlace, 'file'> {
  if (!line || typeof text !== 'string') return {};
  const [before, after] = [splitLines(text), splitLines(readText(file).text)];
  const index = followLine(before, after, line - 1);
  if (index < 0) return {};
  const shift = getIndent(after[index]) - getIndent(before[line - 1]);
  return { line: index + 1, column: Math.max(1, column + shift) };
}

/** Follows a place in a script of this server's to the source. Its file is a path from `root`. */
export function createTracer(server: ViteDevServer, root: string) {
  const findServed = watchServedVersions(server);
  const isOwn = (file: string) =>
    isProjectFile(file) && !isInside(toPosix(server.config.cacheDir), file) && existsSync(file);

  return async (served: ServedPlace): Promise<Traced> => {
    const module = await findServed(new URL(served.url));
    if (!module || !isOwn(module.file)) return 'package';
    const result = await module.read();
    if (!result) return 'unknown';
    const original = await findOriginal(module.file, result, served);
    if (!isProjectFile(original.file)) return 'package';
    if (!existsSync(original.file)) return 'unknown';
    return { file: toPosix(relative(root, original.file)), ...findToday(original) };
  };
}
