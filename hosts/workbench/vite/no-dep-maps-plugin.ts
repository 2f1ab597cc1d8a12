import type { Plugin } from 'vite';
import { hasRolldown, type Vite } from '../project/load-vite.ts';

/**
 * Leaves out the source maps of bundled packages, whose code is not minified anyway. Vite would
 * write each, and inline it in the response: several megabytes for React, in both frames.
 */
export function noDepMapsPlugin(vite: Vite): Plugin {
  const name = 'previewkit:no-dep-maps';
  const outputOptions = (options: object) => ({ ...options, sourcemap: false });
  return {
    name,
    apply: 'serve',
    config: () =>
      hasRolldown(vite)
        ? { optimizeDeps: { rolldownOptions: { plugins: [{ name, outputOptions }] } } }
        : {},
    transform: {
      filter: { id: /\/deps\// },
      handler(code, id) {
        if (this.environment.mode !== 'dev') return;
        const isBundled = this.environment.depsOptimizer?.isOptimizedDepFile(id);
        // An empty map also stops Vite from making one up.
        return isBundled ? { code, map: { mappings: '' } } : undefined;
      },
    },
  };
}
