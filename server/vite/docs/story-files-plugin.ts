import type { Plugin } from 'vite';
import { DOCGEN_GLOBAL } from '../../../stories/protocol/docgen.ts';
import type { LazyDocgen } from '../../docgen/lazy-docgen.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import { toRealPath } from '../../system/paths.ts';
import { PACKAGE_FILES } from '../package-files.ts';
import { appendStatements } from './append-statements.ts';

/** In a built site, each story file carries what is known about its components. */
export function storyFilesPlugin(indexer: Indexer, docgen: LazyDocgen): Plugin {
  const results = new Map<string, Promise<string[]>>();
  const describe = async (importPath: string, file: string) => {
    const json = JSON.stringify(await (await docgen.get()).readStoryFile(file));
    const call = `globalThis.${DOCGEN_GLOBAL}?.setFile(${JSON.stringify(importPath)}, ${json});`;
    return json === '{}' ? [] : [call];
  };
  return {
    name: 'previewkit:docgen-stories',
    apply: 'build',
    enforce: 'post',
    // All at once, so that they share one TypeScript program and are read while the rest compiles.
    buildStart() {
      for (const [importPath, file] of indexer.latest.loadable)
        if (!file.endsWith('.mdx')) results.set(toRealPath(file), describe(importPath, file));
    },
    transform: {
      filter: { id: { exclude: PACKAGE_FILES } },
      handler: async (code, id) => appendStatements(code, await results.get(id)),
    },
  };
}
