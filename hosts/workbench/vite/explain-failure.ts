import { stripVTControlCharacters } from 'node:util';
import type { DevEnvironment } from 'vite';
import { toImportPath } from '../project/paths.ts';
import type { Problem } from '../protocol.ts';

interface CompileError extends Error {
  id?: string;
  frame?: string;
}

function toProblem(root: string, file: string, { message, frame, id }: CompileError): Problem {
  const plain = (text: string) => stripVTControlCharacters(text).replaceAll(`${root}/`, './');
  const [first = '', ...rest] = plain(message)
    .replace(/^Transform failed with \d+ errors?:\s*/, '')
    .split('\n');
  return {
    file: toImportPath(root, (id ?? file).replace(/\?.*/, '')),
    message: first.replace(/^\[\w+\] |^.*?:\d+:\d+: ERROR: /, ''),
    frame: (frame ? plain(frame) : rest.join('\n')).replace(/^\n+|\s+$/g, '') || undefined,
  };
}

/**
 * The first fault among a module and the project's files that it imports. A browser only says that
 * an import failed, and never which file was the cause.
 */
export async function explainFailure(
  environment: DevEnvironment,
  startUrl: string,
): Promise<Problem | null> {
  const urls = new Set([startUrl]);
  for (const url of urls) {
    const failure = await environment.transformRequest(url).then(
      () => undefined,
      (error: CompileError) => error,
    );
    const module = await environment.moduleGraph.getModuleByUrl(url);
    if (failure) return toProblem(environment.config.root, module?.file ?? url, failure);
    for (const { url: imported, file, type } of module?.importedModules ?? []) {
      const isCompiled =
        type === 'js' && /\.([cm]?[jt]sx?|css|s[ac]ss|less|json)$/.test(file ?? '');
      if (isCompiled && !file?.includes('/node_modules/')) urls.add(imported);
    }
  }
  return null;
}
