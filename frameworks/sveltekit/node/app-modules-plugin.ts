import type { Plugin } from 'vite';
import { APP_MODULE, toOwnName } from './module-names.ts';

/** Leads `$app/state` and the other modules that need a running app to ours. */
export const appModulesPlugin = (): Plugin => ({
  name: 'previewkit:sveltekit-modules',
  enforce: 'pre',
  resolveId: {
    filter: { id: APP_MODULE },
    // Before SvelteKit's alias for all of `$app`.
    order: 'pre',
    handler(id, importer, options) {
      if (!APP_MODULE.test(id)) return undefined;
      return this.resolve(toOwnName(id), importer, { ...options, skipSelf: true });
    },
  },
});
