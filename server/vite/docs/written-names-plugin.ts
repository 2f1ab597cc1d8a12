import type { Plugin } from 'vite';
import { NAMES_GLOBAL } from '../../../stories/protocol/written-names.ts';
import { listWrittenNames } from '../../docgen/list-written-names.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import type { Project } from '../../project/read-project.ts';
import { readModule } from '../../source/source-module.ts';
import { SCRIPT } from '../../system/find-script.ts';
import { toRealPath } from '../../system/paths.ts';
import { PACKAGE_FILES } from '../package-files.ts';
import { appendStatements } from './append-statements.ts';

/** Lets a snippet call each component what its story file does. A value does not know that name. */
export function writtenNamesPlugin({ vite }: Project, indexer: Indexer): Plugin {
  const importPaths = new WeakMap<object, Map<string, string>>();
  const findImportPath = (id: string) => {
    const { loadable } = indexer.latest;
    const byFile =
      importPaths.get(loadable) ??
      new Map([...loadable].map(([importPath, file]) => [toRealPath(file), importPath]));
    importPaths.set(loadable, byFile);
    return byFile.get(id);
  };
  return {
    name: 'previewkit:written-names',
    enforce: 'pre',
    transform: {
      filter: { id: { exclude: PACKAGE_FILES } },
      async handler(code, id) {
        const importPath = SCRIPT.test(id) && findImportPath(id);
        // Vite reports a file that does not parse.
        const module = importPath && (await readModule(vite, id, code).catch(() => undefined));
        if (!module) return undefined;
        const fields = [...listWrittenNames(module)].map(
          ([name, expression]) => `${JSON.stringify(name)}: () => ${expression}`,
        );
        const target = `(globalThis.${NAMES_GLOBAL} ??= {})[${JSON.stringify(importPath)}]`;
        return appendStatements(
          code,
          fields.length ? [`${target} = { ${fields.join(', ')} };`] : [],
        );
      },
    },
  };
}
