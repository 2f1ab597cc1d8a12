import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createPathsMatcher } from 'get-tsconfig';
import { findTsconfig } from '../../../server/source/find-tsconfig.ts';
import { findPackage, getPackageName } from '../../../server/system/packages.ts';

/** Finds a stylesheet by the `paths` of tsconfig.json, or by webpack's `~` before a package. */
function createImporter(dir: string) {
  const tsconfig = findTsconfig(`${dir}/index.ts`);
  const matchPaths = tsconfig && createPathsMatcher(tsconfig);
  const findInPackage = (url: string) => {
    const name = getPackageName(url);
    const found = findPackage(dir, name);
    return found && found.dir + url.slice(name.length);
  };
  return {
    findFileUrl(url: string): URL | null {
      const path =
        (/^~[@\w]/.test(url) && findInPackage(url.slice(1))) ||
        matchPaths?.(url).find((each) => existsSync(dirname(each)));
      return path ? pathToFileURL(path) : null;
    },
  };
}

/** `sassOptions` of next.config.*, in Vite's form. */
export function createSassOptions(dir: string, given: Record<string, unknown> = {}): object {
  const { prependData, additionalData, includePaths, loadPaths, implementation, ...rest } = given;
  const folders = [includePaths, loadPaths]
    .flat()
    .flatMap((path) => (typeof path === 'string' ? resolve(dir, path) : []));
  const before = prependData ?? additionalData;
  return {
    ...rest,
    // Vite 5 still takes Sass's older API, which has other names for these.
    api: findPackage(dir, 'sass-embedded') ? 'modern-compiler' : 'modern',
    loadPaths: folders,
    importers: [createImporter(dir)],
    ...(before !== undefined && { additionalData: before }),
  };
}
