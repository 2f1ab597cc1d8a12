import type { Plugin } from 'vite';
import { DOCGEN_GLOBAL } from '../../../stories/protocol/docgen.ts';
import type { LazyDocgen } from '../../docgen/lazy-docgen.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import { toRealPath } from '../../system/paths.ts';
import { PACKAGE_FILES } from '../package-files.ts';
import { appendStatements } from './append-statements.ts';

/** The id of a story file's prop types. It ends in no way that another plugin would take for its own. */
const toId = (importPath: string) => `\0previewkit-props:${encodeURIComponent(importPath)}:`;
const PROPS_ID = /^\0previewkit-props:/;

/**
 * In a built site, each story file imports what is known about its components. Only that module
 * waits for the readers, so the bundler goes on with all else that the file imports.
 */
export function storyFilesPlugin(indexer: Indexer, docgen: LazyDocgen): Plugin[] {
  /** By the story file's real path. */
  const ids = new Map<string, string>();
  const codes = new Map<string, Promise<string>>();
  const describe = async (importPath: string, file: string) => {
    const json = JSON.stringify(await (await docgen.get()).readStoryFile(file));
    const call = `globalThis.${DOCGEN_GLOBAL}?.setFile(${JSON.stringify(importPath)}, ${json});`;
    return json === '{}' ? '' : call;
  };
  const filter = { id: PROPS_ID };
  const provider: Plugin = {
    name: 'previewkit:docgen-modules',
    apply: 'build',
    enforce: 'pre',
    resolveId: { filter, handler: (id) => (codes.has(id) ? id : undefined) },
    // Rollup loads only a few modules at a time, so this must not wait.
    load: { filter, handler: (id) => (codes.has(id) ? 'export {};' : undefined) },
  };
  const writer: Plugin = {
    name: 'previewkit:docgen-stories',
    apply: 'build',
    enforce: 'post',
    // All at once, so that they share one TypeScript program and are read while the rest compiles.
    async buildStart() {
      for (const [importPath, file] of indexer.latest.loadable) {
        if (file.endsWith('.mdx')) continue;
        ids.set(toRealPath(file), toId(importPath));
        codes.set(toId(importPath), describe(importPath, file));
      }
      // The compiler takes longest, and the bundler's calls to this thread would put off its start.
      await (await docgen.get()).waitForSearches();
    },
    transform: {
      filter: { id: { exclude: PACKAGE_FILES } },
      async handler(code, id) {
        const propsId = ids.get(id);
        if (propsId) return appendStatements(code, [`import ${JSON.stringify(propsId)};`]);
        if (!codes.has(id)) return undefined;
        const props = await codes.get(id);
        return { code: `${props}\n${code}`, map: { mappings: '' }, moduleSideEffects: true };
      },
    },
  };
  return [provider, writer];
}
