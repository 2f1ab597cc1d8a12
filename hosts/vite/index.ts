import { posix } from 'node:path';
import type { Plugin } from 'vite';
import { addMiddlewares } from '../../server/vite/add-middlewares.ts';
import { OFFER_EDITOR, serveEditor } from '../../server/vite/editor/serve-editor.ts';
import type { PlainOptions } from '../page/plain-options.ts';
import { createConfig } from './create-config.ts';
import { serialize } from './serialize.ts';
import { SVELTE_MODULE, UNTRACK_CODE, UNTRACK_URL } from './svelte-untrack.ts';

export { storybookImports } from './storybook-imports.ts';

/** `mount`'s options, as far as they can be written into a page. */
export interface VitePluginOptions extends PlainOptions {
  /**
   * The built-in addons to run, by name.
   * @default ['actions', 'highlight', 'measure']
   */
  addons?: string[];
  /** Modules whose default export is one more addon: package names, or paths from Vite's root. @default [] */
  addonModules?: string[];
}

const MODULE_URL = '/@previewkit/mount.js';

/**
 * A framework that writes its own HTML never calls `transformIndexHtml`, but each loads this
 * module of Vite's in development. So can a worker, which has no page.
 */
const VITE_CLIENT = /vite[^/]*\/dist\/client\/client\.mjs(\?|$)/;
const IMPORT_FROM_CLIENT = `if (typeof document !== 'undefined') import('${MODULE_URL}');`;

const isRelative = (specifier: string) => /^\.\.?\//.test(specifier);

function writeModule(settings: string, addons: string, specifiers: string[]): string {
  const list = [`...${addons}`, ...specifiers.map((_, i) => `addon${i}`)];
  return [
    "import { defaultAddons, mount } from 'previewkit';",
    ...specifiers.map((specifier, i) => `import addon${i} from ${JSON.stringify(specifier)};`),
    // A page from a backend's own server cannot call this one.
    `if (import.meta.url.startsWith(location.origin + '/')) {\n${OFFER_EDITOR}\n}`,
    `mount({ ...${settings}, addons: [${list.join(', ')}] });`,
  ].join('\n');
}

/**
 * Mounts previewkit on every page of `vite dev`. It takes no part in `vite build`.
 * @example
 * export default defineConfig({ plugins: [previewkit({ theme: 'dark' })] });
 */
export default function previewkit(options: VitePluginOptions = {}): Plugin {
  const { addonModules = [], addons, ...rest } = options;
  const settings = serialize(rest);
  const builtIn = addons ? serialize(addons) : 'defaultAddons';
  let root = '';
  return {
    name: 'previewkit:mount',
    // Vitest and Storybook run a dev server from the same config, and neither page is the app.
    apply: (_config, { command }) =>
      command === 'serve' && !process.env.VITEST && !process.env.STORYBOOK,
    // After the framework's plugins, which set its aliases and compile its components.
    enforce: 'post',
    config(config) {
      return createConfig(config, addonModules, this?.meta?.viteVersion);
    },
    configResolved(config) {
      root = config.root;
    },
    configureServer: addMiddlewares((server) => [serveEditor(server, root)]),
    resolveId: (id) => (id === MODULE_URL || id === UNTRACK_URL ? id : undefined),
    async load(id) {
      if (id === UNTRACK_URL) return UNTRACK_CODE;
      if (id !== MODULE_URL) return;
      const specifiers: string[] = [];
      const complaints: string[] = [];
      for (const given of addonModules) {
        const specifier = isRelative(given) ? posix.join(root, given) : given;
        if (await this.resolve(specifier, id)) specifiers.push(specifier);
        else {
          const message = `previewkit: "${given}" in \`addonModules\` was not found from ${root}, so it was left out.`;
          this.warn(message);
          complaints.push(`console.error(${JSON.stringify(message)});`);
        }
      }
      return [writeModule(settings, builtIn, specifiers), ...complaints].join('\n');
    },
    transform(code, id, target) {
      const append = (line: string) => ({ code: `${code}\n${line}\n`, map: null });
      if (VITE_CLIENT.test(id)) return append(IMPORT_FROM_CLIENT);
      return !target?.ssr && SVELTE_MODULE.test(id)
        ? append(`import '${UNTRACK_URL}';`)
        : undefined;
    },
    // Where there is HTML to add it to, the mount comes before the app's own code.
    transformIndexHtml: {
      order: 'pre',
      handler: () => [
        { tag: 'script', attrs: { type: 'module', src: MODULE_URL }, injectTo: 'head' },
      ],
    },
  };
}

export { previewkit };
