import type { Plugin } from 'vite';

/** SvelteKit 2 has the declared variables as an experiment. `envPlugin` blanks its other private ones. */
const IN_KIT_2 = /^\$app\/env\/private$/;
const IN_KIT_3 = /^\$(app\/(server|env\/private)|env\/(static|dynamic)\/private)$/;

/** Fails the module that imports what only a server may load, so that the fault names that module. */
export function serverOnlyPlugin(kitMajor: number): Plugin {
  const serverOnly = kitMajor < 3 ? IN_KIT_2 : IN_KIT_3;
  return {
    name: 'previewkit:sveltekit-server-only',
    enforce: 'pre',
    resolveId: {
      filter: { id: serverOnly },
      // Before SvelteKit's aliases.
      order: 'pre',
      handler(id, importer, options) {
        // SvelteKit runs a file of remote functions on Node, and Vite's search for packages reads mocked files too.
        if (!serverOnly.test(id) || options.ssr || (options as { scan?: boolean }).scan) return;
        const message = `This file imports ${id}, which only a server may load. Replace it for stories: call sb.mock() for it in the preview file, and give it a file in __mocks__.`;
        throw Object.assign(new Error(message), { id: importer });
      },
    },
  };
}
