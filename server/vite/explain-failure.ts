import type { ViteDevServer } from 'vite';
import type { Problem } from '../../stories/protocol/catalog.ts';
import type { Project } from '../project/read-project.ts';
import { hasSyntaxError } from '../source/has-syntax-error.ts';
import { SourceError } from '../source/source-error.ts';
import { readModule } from '../source/source-module.ts';
import { isFile, PLAIN_SCRIPT } from '../system/find-script.ts';
import { getClient } from '../system/get-client.ts';
import type { Vite } from '../system/load-vite.ts';
import { isProjectFile } from '../system/own-package.ts';
import { isInPackage, isInside, toImportPath, toPosix } from '../system/paths.ts';
import { SOURCE_FILE } from './source-file.ts';
import { type CompileError, toProblem } from './to-problem.ts';

/** Vite serves a file of plain JavaScript without parsing it, so only the browser would object. */
async function findSyntaxError(vite: Vite, root: string, file: string, served: string) {
  if (!PLAIN_SCRIPT.test(file) || !isProjectFile(file) || !isFile(file)) return undefined;
  // A plugin of the project's may compile more than JavaScript.
  if (!(await hasSyntaxError(vite, file, served))) return undefined;
  return readModule(vite, file).then(
    () => undefined,
    (error): Problem | undefined =>
      error instanceof SourceError
        ? { file: toImportPath(root, file), message: error.message, frame: error.frame }
        : undefined,
  );
}

/**
 * The first fault among a module and the project's files that it imports. A browser only says that
 * an import failed, and never which file was the cause.
 */
export async function explainFailure(
  server: ViteDevServer,
  { vite, root }: Pick<Project, 'vite' | 'root'>,
  startUrl: string,
): Promise<Problem | null> {
  const environment = getClient(server);
  const isBundled = (file?: string | null) => isInside(toPosix(server.config.cacheDir), file ?? '');
  const urls = new Set([startUrl]);
  for (const url of urls) {
    const { served, failure } = await environment.transformRequest(url).then(
      (result) => ({ served: result?.code, failure: undefined }),
      (error: CompileError) => ({ served: undefined, failure: error }),
    );
    const module = await environment.moduleGraph.getModuleByUrl(url);
    if (failure) return toProblem(root, module?.file ?? url, failure);
    // A bundled package can lack a peer. To go on from there would have more packages bundled.
    if (isBundled(module?.file)) continue;
    const problem =
      module?.file && served && (await findSyntaxError(vite, root, module.file, served));
    if (problem) return problem;
    for (const { url: imported, file, type } of module?.importedModules ?? []) {
      const isCompiled = type === 'js' && SOURCE_FILE.test(file ?? '');
      if (isCompiled && (isBundled(file) || !isInPackage(file ?? ''))) urls.add(imported);
    }
  }
  return null;
}
