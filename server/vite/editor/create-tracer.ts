import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { TransformResult, ViteDevServer } from 'vite';
import { followLine, type Original } from '../../../addons/api/source/follow-line.ts';
import type { ServedPlace, Traced } from '../../../addons/api/source/types.ts';
import { isProjectFile } from '../../system/own-package.ts';
import { isInside, toPosix } from '../../system/paths.ts';
import { readText } from '../../system/read-text.ts';
import { watchServedVersions } from './served-versions.ts';

async function readOriginal(
  file: string,
  { code, map }: TransformResult,
  served: ServedPlace,
): Promise<Original> {
  // Vite has no map for a file in which it only rewrote the imports.
  if (!map) return { file, line: served.line, column: served.column, text: code };
  const { findOriginal } = await import('../../../addons/api/source/find-original.ts');
  const found = map.mappings && findOriginal(map, served);
  return found ? { ...found, file: toPosix(resolve(dirname(file), found.file)) } : { file };
}

/** Follows a place in a script of this server's to the source. Its file is a path from `root`. */
export function createTracer(
  server: ViteDevServer,
  root: string,
  versions = watchServedVersions(server),
) {
  const isOwn = (file: string) =>
    isProjectFile(file) && !isInside(toPosix(server.config.cacheDir), file);

  return async (served: ServedPlace): Promise<Traced> => {
    const url = new URL(served.url);
    const module = await versions.find(url);
    // A page's inline script is the user's, and so is a file that has gone. Neither can be traced.
    if (!module || !existsSync(module.file))
      return /^\/@(?!fs\/)|\/node_modules\//.test(url.pathname) ? 'package' : 'unknown';
    if (!isOwn(module.file)) return 'package';
    const result = await module.read();
    const original = result
      ? await readOriginal(module.file, result, served)
      : { file: module.file };
    if (!isOwn(original.file)) return 'package';
    const place = followLine(original, readText(original.file).text);
    return { ...place, file: toPosix(relative(root, place.file)) };
  };
}
