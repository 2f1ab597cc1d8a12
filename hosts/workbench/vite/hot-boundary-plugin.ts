import type { Plugin } from 'vite';
import type { Indexer } from '../indexer/indexer.ts';
import type { Project } from '../project/load-project.ts';
import { toImportPath } from '../project/paths.ts';

const ACCEPT = 'import.meta.hot.accept(';

/**
 * Fast Refresh takes a file of CSF 2 functions for a file of components, and would keep its old args.
 * This lets such a file's updates pass on to the preview.
 */
export const hotBoundaryPlugin = ({ root, previewFile }: Project, indexer: Indexer): Plugin => ({
  name: 'previewkit:hot-boundary',
  apply: 'serve',
  enforce: 'post',
  transform: {
    filter: { code: ACCEPT },
    handler(code, id) {
      if (id !== previewFile && !indexer.latest.loadable.has(toImportPath(root, id))) return;
      // Of the same length, so that the source map still holds.
      return { code: code.replaceAll(ACCEPT, ';(() => {})('.padStart(ACCEPT.length)), map: null };
    },
  },
});
