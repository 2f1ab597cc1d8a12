import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { toRealPath } from '../system/paths.ts';
import { brokenAssumption } from './broken-assumption.ts';

/** How a module takes its own hot updates. Svelte's take only those of the component itself. */
export const ACCEPT = /import\.meta\.hot\.accept(?:Exports)?\(/;
/** In what each of React's plugins adds to a file that it takes for components. */
const REFRESH = 'validateRefreshBoundary';

/** Of the same length, so that the source map still holds. */
const disarm = (call: string) => ';(() => {})('.padStart(call.length);

/**
 * Fast Refresh takes a file of CSF 2 functions for a file of components, and would keep its old args.
 * This lets such a file's updates pass on to the preview. The project has already made its plugin,
 * so it is too late for that plugin's `exclude`.
 */
export const hotBoundaryPlugin = (listFiles: () => string[]): Plugin => ({
  name: 'previewkit:hot-boundary',
  apply: 'serve',
  enforce: 'post',
  transform: {
    filter: { code: [ACCEPT, REFRESH] },
    handler(code, id) {
      if (!ACCEPT.test(code) && !code.includes(REFRESH)) return;
      const isSameFile = (file: string) =>
        file === id || (basename(file) === basename(id) && toRealPath(file) === id);
      if (!listFiles().some(isSameFile)) return;
      if (!ACCEPT.test(code))
        throw brokenAssumption('React plugin for Vite', 'it takes hot updates in another way');
      return { code: code.replace(new RegExp(ACCEPT, 'g'), disarm), map: null };
    },
  },
});
