import { builtinModules } from 'node:module';
import type { Plugin } from 'vite';
import { NODE_IMPORTS_FILE, type NodeImport } from '../../stories/protocol/catalog.ts';
import { toRealPath } from '../system/paths.ts';
import { findNodeImport } from './find-node-import.ts';

const BUILTIN = new RegExp(`^(node:|(${builtinModules.join('|')})$)`);

/**
 * Writes into a site how its files reach Node's modules, for the preview to show when one fails.
 * One plugin serves every attempt of a build, since a later attempt leaves the broken file out.
 * @param starts The story files and `preview.*`, by their paths from the root.
 */
export function nodeImportsPlugin(
  root: string,
  starts: ReadonlyMap<string, string>,
  found: Map<string, NodeImport>,
): Plugin {
  const builtins = new Map<string, string>();
  return {
    name: 'previewkit:node-imports',
    enforce: 'pre',
    resolveId: {
      filter: { id: BUILTIN },
      async handler(source, importer, options) {
        if (!importer || !BUILTIN.test(source)) return undefined;
        const resolved = await this.resolve(source, importer, { ...options, skipSelf: true });
        const isAbsent = resolved?.id.startsWith('__vite-browser-external');
        if (isAbsent && !builtins.has(importer)) builtins.set(importer, source);
        return resolved;
      },
    },
    async buildEnd() {
      if (!builtins.size) return;
      const imports = new Map<string, string[]>();
      for (const id of this.getModuleIds())
        imports.set(id, [...(this.getModuleInfo(id)?.importedIds ?? [])]);
      for (const [path, file] of starts) {
        const each = await findNodeImport(root, toRealPath(file), (id) => ({
          files: imports.get(id) ?? [],
          builtin: builtins.get(id),
        }));
        if (each && !found.has(path)) found.set(path, each);
      }
    },
    generateBundle() {
      const source = JSON.stringify(Object.fromEntries(found));
      this.emitFile({ type: 'asset', fileName: NODE_IMPORTS_FILE, source });
    },
  };
}
