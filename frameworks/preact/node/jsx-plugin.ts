import type { Plugin } from 'vite';
import { hasRolldown, type Vite } from '../../../server/system/load-vite.ts';

/** JSX makes Preact's elements, also in a project that has no Vite plugin to say so. */
export const jsxPlugin = (vite: Vite): Plugin => ({
  name: 'previewkit:preact-jsx',
  enforce: 'post',
  config(config) {
    const { esbuild, oxc } = config;
    if (!hasRolldown(vite) || (esbuild && !oxc)) {
      if (esbuild !== false && !esbuild?.jsxFactory)
        config.esbuild = { jsxImportSource: 'preact', ...esbuild };
    } else if (oxc !== false) {
      const jsx = typeof oxc?.jsx === 'object' ? oxc.jsx : {};
      if (jsx.runtime !== 'classic')
        config.oxc = { ...oxc, jsx: { importSource: 'preact', ...jsx } };
    }
  },
});
