import type { Plugin, ResolvedConfig } from 'vite';
import { isAsciiIdentifier } from '../../../addons/api/text.ts';
import type { Vite } from '../../../server/system/load-vite.ts';
import { readKitOptions } from './kit-options.ts';

/** SvelteKit 2 has these as virtual modules. */
const VIRTUAL = /^\0virtual:\$?env\/(dynamic\/public|dynamic\/private|static\/private)$/;

/** The declared private variables. A package or a path could reach these past `serverOnlyPlugin`. */
const DECLARED_PRIVATE =
  /^\0virtual:__sveltekit\/env\/private$|\/generated\/(dev|build)\/env\/(private\/server|config)\.js(\?|$)/;

/** The module that reads declared variables from a global, which SvelteKit's own HTML sets. */
const FROM_PAGE =
  /^\0virtual:__sveltekit\/env\/public\/client$|\/generated\/dev\/env\/public\/client\.js(\?|$)/;

function printVirtual(vite: Vite, config: ResolvedConfig, name: string): string {
  if (name === 'dynamic/private') return 'export const env = {};';
  const { dir = config.root, publicPrefix = 'PUBLIC_' } = readKitOptions(config.plugins).env ?? {};
  const all = Object.entries(vite.loadEnv(config.mode, dir, ''));
  if (name === 'dynamic/public') {
    const known = all.filter(([key]) => key.startsWith(publicPrefix));
    return `export const env = ${JSON.stringify(Object.fromEntries(known))};`;
  }
  const names = all.map(([key]) => key).filter(isAsciiIdentifier);
  return `const blank = '';\nexport { ${names.map((key) => `blank as ${key}`).join(', ')} };`;
}

/** Gives stories the public variables without SvelteKit's server, and keeps the private ones from them. */
export function envPlugin(vite: Vite): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'previewkit:sveltekit-env',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    load: {
      filter: { id: [VIRTUAL, DECLARED_PRIVATE] },
      handler(id, options) {
        // SvelteKit runs a file of remote functions on Node, to list them.
        if (options?.ssr) return undefined;
        const [, name] = VIRTUAL.exec(id) ?? [];
        if (name) return printVirtual(vite, config, name);
        if (!DECLARED_PRIVATE.test(id)) return undefined;
        return this.error(
          "previewkit: a story imports SvelteKit's private variables, which only a server may load.",
        );
      },
    },
    transform: {
      filter: { id: FROM_PAGE },
      handler: (code, id) =>
        FROM_PAGE.test(id)
          ? { code: code.replace(/globalThis\.__sveltekit_\w+/g, '({ env: {} })'), map: null }
          : undefined,
    },
  };
}
