import { isAbsolute, join } from 'node:path';
import { createPathsMatcher } from 'get-tsconfig';
import type { ResolvedConfig } from 'vite';
import { isInPackage } from '../system/paths.ts';
import { findSource } from './find-source.ts';
import { findTsconfig } from './find-tsconfig.ts';

/** The project's own source file that an import in the folder `dir` means. */
export type ResolveImport = (dir: string, specifier: string) => Promise<string | null>;

/** What finding an import needs of a project. */
export interface Lookups {
  webpackPaths?: { moduleDirs: string[] };
}

/** Looks where TypeScript would, and then where Vite would. Unlike a plugin's `resolve`, it has no package bundled. */
export function createResolver(
  project: Lookups,
  config: ResolvedConfig,
  find = findSource,
): ResolveImport {
  const resolveInVite = config.createResolver();
  const moduleDirs = project.webpackPaths?.moduleDirs ?? [];
  const resolveBare = async (dir: string, specifier: string) => {
    const importer = join(dir, 'index.ts');
    const tsconfig = findTsconfig(importer);
    const mapped = [
      ...((tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? []),
      ...moduleDirs.map((each) => join(each, specifier)),
    ];
    const found = mapped.map(find).find(Boolean);
    const id = found ?? (await resolveInVite(specifier, importer));
    return id && isAbsolute(id) ? find(id) : null;
  };
  return async (dir, specifier) => {
    const file = specifier.startsWith('.')
      ? find(join(dir, specifier))
      : await resolveBare(dir, specifier).catch(() => null);
    return file && !isInPackage(file) ? file : null;
  };
}
