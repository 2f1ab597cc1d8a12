import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import type { Indexer, IndexResult } from '../../server/indexer/indexer.ts';
import { SCRIPT } from '../../server/system/find-script.ts';
import { toImportPath, toRealPath } from '../../server/system/paths.ts';
import { PACKAGE_FILES } from '../../server/vite/package-files.ts';
import { FILE_VERSIONS } from '../../stories/protocol/saving.ts';
import { SVELTE_STORIES } from '../../stories/protocol/svelte-csf.ts';
import { computeVersion } from './file-version.ts';

const VERSIONS = `(globalThis[Symbol.for('${FILE_VERSIONS}')] ??= {})`;

/** Has each story file tell the page which version of it ran, so that a save can name that one. */
export function versionsPlugin(root: string, indexer: Indexer): Plugin {
  /** For each index, the `importPath` of its files by the ids that Vite may give them. */
  const importPaths = new WeakMap<IndexResult, Map<string, string>>();
  const versions = new Map<string, string>();
  function findImportPath(id: string): string | undefined {
    const { latest } = indexer;
    const paths =
      importPaths.get(latest) ??
      new Map(
        latest.files.flatMap((file) =>
          [file, toRealPath(file)].map((each) => [each, toImportPath(root, file)] as const),
        ),
      );
    importPaths.set(latest, paths);
    return paths.get(id);
  }
  const filter = { id: { include: [SCRIPT, SVELTE_STORIES], exclude: PACKAGE_FILES } };
  return {
    name: 'previewkit:versions',
    apply: 'serve',
    enforce: 'post',
    // Before Vite reads the file. An edit in between then refuses a save, and is never overlooked.
    load: {
      order: 'pre',
      filter,
      async handler(id) {
        const bytes = findImportPath(id) && (await readFile(id).catch(() => undefined));
        if (bytes) versions.set(id, computeVersion(bytes));
      },
    },
    transform: {
      filter,
      handler(code, id) {
        const [path, version] = [findImportPath(id), versions.get(id)];
        if (!path || !version) return undefined;
        return {
          code: `${code}\n;${VERSIONS}[${JSON.stringify(path)}] = '${version}';`,
          map: null,
        };
      },
    },
  };
}
