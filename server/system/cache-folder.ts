import { dirname, join } from 'node:path';
import { findUp } from './paths.ts';

/**
 * Our cache for the package that `dir` is in, or the folder that `PREVIEWKIT_CACHE_DIR` names.
 * @param name A folder inside the package's cache. The variable stands for that too.
 */
export function getCacheFolder(dir: string, name = ''): string {
  const packageDir = dirname(findUp(dir, 'package.json') ?? join(dir, 'package.json'));
  return (
    process.env.PREVIEWKIT_CACHE_DIR ?? join(packageDir, 'node_modules/.cache/previewkit', name)
  );
}
