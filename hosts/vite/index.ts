import type { Plugin } from 'vite';
import type { PlainOptions } from '../page/plain-options.ts';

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

/** JSON would drop a function or empty a RegExp without a word. */
function serialize(options: object): string {
  return JSON.stringify(options, (key, value) => {
    const isInstance =
      typeof value === 'object' && value && !Array.isArray(value) && value.constructor !== Object;
    if (typeof value !== 'function' && !isInstance) return value;
    throw new TypeError(
      `previewkit: the Vite plugin's option "${key}" is not JSON, so it cannot reach the page. Put it in an addon listed in \`addonModules\`, or call mount() yourself.`,
    );
  });
}

function writeModule({ addonModules = [], addons, ...options }: VitePluginOptions): string {
  const specifiers = addonModules.map((path) => JSON.stringify(path.replace(/^\.\//, '/')));
  const list = [
    `...${addons ? serialize(addons) : 'defaultAddons'}`,
    ...specifiers.map((_, i) => `addon${i}`),
  ];
  return [
    "import { defaultAddons, mount } from 'previewkit';",
    ...specifiers.map((specifier, i) => `import addon${i} from ${specifier};`),
    `mount({ ...${serialize(options)}, addons: [${list.join(', ')}] });`,
  ].join('\n');
}

/** Mounts previewkit on every page of `vite dev`. It takes no part in `vite build`. */
export default function previewkit(options: VitePluginOptions = {}): Plugin {
  const code = writeModule(options);
  return {
    name: 'previewkit:mount',
    // Vitest and Storybook run a dev server from the same config, and neither page is the app.
    apply: (_config, { command }) =>
      command === 'serve' && !process.env.VITEST && !process.env.STORYBOOK,
    // Vite's scan cannot see an injected script, and would reload the page on finding it.
    config: () => ({ optimizeDeps: { include: ['previewkit'] } }),
    resolveId: (id) => (id === MODULE_URL ? id : undefined),
    load: (id) => (id === MODULE_URL ? code : undefined),
    transformIndexHtml: {
      order: 'pre',
      handler: () => [
        { tag: 'script', attrs: { type: 'module', src: MODULE_URL }, injectTo: 'head' },
      ],
    },
  };
}

export { previewkit };
