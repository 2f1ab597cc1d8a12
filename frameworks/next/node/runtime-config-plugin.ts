import type { Plugin } from 'vite';

const MODULE = '\0previewkit-next-config';

/** Gives `next/config`, which Next.js had until 16, what a browser gets of the runtime config. */
export const runtimeConfigPlugin = (publicRuntimeConfig: object = {}): Plugin => ({
  name: 'previewkit:next-config',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^next\/config(\.js)?$/ },
    order: 'pre',
    handler: (id) => (/^next\/config(\.js)?$/.test(id) ? MODULE : undefined),
  },
  load: {
    filter: { id: /previewkit-next-config$/ },
    handler: (id) =>
      id === MODULE
        ? `let config = ${JSON.stringify({ serverRuntimeConfig: {}, publicRuntimeConfig })};
export const setConfig = (given) => { config = given; };
export default () => config;`
        : undefined,
  },
});
