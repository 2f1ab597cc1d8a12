import { isAbsolute } from 'node:path';
import type { ModuleNode, ViteDevServer } from 'vite';
import { isProjectFile } from '../../../../server/system/own-package.ts';
import { isInside, toPosix, toRealPath } from '../../../../server/system/paths.ts';

type IsStyles = (file: string) => boolean;

/** Tailwind makes a stylesheet depend on every file that it searches for class names. */
export const isRealImport = (importer: string, file: string, isStyles: IsStyles): boolean =>
  !isStyles(importer) || isStyles(file) || /\.config\.\w+$/.test(file);

/** The project's files that Vite has compiled for these, and for all that they import. */
export function listInputs(server: ViteDevServer, starts: string[], isStyles: IsStyles): string[] {
  const cacheDir = toPosix(server.config.cacheDir);
  const isOwn = (file: string) => isProjectFile(file) && !isInside(cacheDir, file);
  const modules = new Set<ModuleNode>(
    starts.flatMap((file) => [...(server.moduleGraph.getModulesByFile(toRealPath(file)) ?? [])]),
  );
  for (const { file: importer, importedModules } of modules) {
    for (const each of importedModules) {
      const file = each.file ?? '';
      if (isOwn(file) && isRealImport(importer ?? '', file, isStyles)) modules.add(each);
    }
  }
  return [...new Set([...modules].flatMap(({ file }) => (file && isAbsolute(file) ? file : [])))];
}
