import { dirname, join, resolve } from 'node:path';
import { hashText } from './hash-text.ts';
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

/** The cache of one workbench. It is apart from the app's own, so that both servers can run at once. */
export const getProjectCache = ({ viteRoot, configDir }: { viteRoot: string; configDir: string }) =>
  resolve(getCacheFolder(viteRoot, hashText(`${viteRoot}\n${configDir}`)));
