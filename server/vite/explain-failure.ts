import type { ViteDevServer } from 'vite';
import type { Problem } from '../../stories/protocol/catalog.ts';
import { isInPackage, isInside, toPosix } from '../system/paths.ts';
import { SOURCE_FILE } from './source-file.ts';
import { type CompileError, toProblem } from './to-problem.ts';

/**
 * The first fault among a module and the project's files that it imports. A browser only says that
 * an import failed, and never which file was the cause.
 */
export async function explainFailure(
  server: ViteDevServer,
  root: string,
  startUrl: string,
): Promise<Problem | null> {
  // Vite 5 has no environments, and the server itself does their work.
  const environment = server.environments?.client ?? server;
  const isBundled = (file?: string | null) => isInside(toPosix(server.config.cacheDir), file ?? '');
  const urls = new Set([startUrl]);
  for (const url of urls) {
    const failure = await environment.transformRequest(url).then(
      () => undefined,
      (error: CompileError) => error,
    );
    const module = await environment.moduleGraph.getModuleByUrl(url);
    if (failure) return toProblem(root, module?.file ?? url, failure);
    // A bundled package can lack a peer. To go on from there would have more packages bundled.
    if (isBundled(module?.file)) continue;
    for (const { url: imported, file, type } of module?.importedModules ?? []) {
      const isCompiled = type === 'js' && SOURCE_FILE.test(file ?? '');
      if (isCompiled && (isBundled(file) || !isInPackage(file ?? ''))) urls.add(imported);
    }
  }
  return null;
}
