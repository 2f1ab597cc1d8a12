import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { toRealPath } from '../system/paths.ts';

const ACCEPT = 'import.meta.hot.accept(';

/**
 * Fast Refresh takes a file of CSF 2 functions for a file of components, and would keep its old args.
 * This lets such a file's updates pass on to the preview.
 */
export const hotBoundaryPlugin = (listFiles: () => string[]): Plugin => ({
  name: 'previewkit:hot-boundary',
  apply: 'serve',
  enforce: 'post',
  transform: {
    filter: { code: ACCEPT },
    handler(code, id) {
      if (!code.includes(ACCEPT)) return;
      const isSameFile = (file: string) =>
        file === id || (basename(file) === basename(id) && toRealPath(file) === id);
      if (!listFiles().some(isSameFile)) return;
      // Of the same length, so that the source map still holds.
      return { code: code.replaceAll(ACCEPT, ';(() => {})('.padStart(ACCEPT.length)), map: null };
    },
  },
});
