// Storybook loads this file in Node when `addons` lists 'previewkit/storybook'.
import { createRequire } from 'node:module';

interface ViteConfig {
  optimizeDeps?: { include?: string[]; exclude?: string[] };
  plugins?: unknown[];
}

interface WebpackConfig {
  resolve?: { fallback?: object };
}

/**
 * What our panels import. The preview never loads them, but its bundler still follows each addon's
 * `manager: () => import(…)`, and must not fail there in a project that has no React.
 */
const PANEL_IMPORTS = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client'];

const OLDEST_STORYBOOK = 9;

/** The version of one of our peers, if it is installed. */
function findVersion(name: string): string | undefined {
  try {
    return createRequire(import.meta.url)(`${name}/package.json`).version;
  } catch {
    return undefined;
  }
}

const hasReact = () => findVersion('react') !== undefined;

/**
 * Stops a Storybook that is too old, before it fails on an import in our manager's code. Storybook
 * calls it.
 * @example
 * // .storybook/main.ts
 * export default { addons: ['previewkit/storybook'] };
 */
export function managerEntries(entries: string[] = []): string[] {
  const version = findVersion('storybook') ?? '';
  const major = Number.parseInt(version, 10);
  // Storybook's canary releases are numbered 0.0.0.
  if (major > 0 && major < OLDEST_STORYBOOK) {
    const message = `previewkit/storybook needs Storybook ${OLDEST_STORYBOOK} or later, and this project has ${version}. Upgrade Storybook, or remove 'previewkit/storybook' from \`addons\` in .storybook/main. \`npx previewkit dev\` shows your stories either way.`;
    // Storybook prints the stack, which would bury the message.
    throw Object.assign(new Error(message), { stack: message });
  }
  return entries;
}

const skipReactPlugin = {
  name: 'previewkit:skip-react',
  enforce: 'pre',
  resolveId: (id: string, importer = '') =>
    PANEL_IMPORTS.includes(id) && importer.includes('/previewkit/dist/')
      ? { id, external: true }
      : undefined,
};

/**
 * Lets Storybook's Vite builder serve previewkit, also in a project without React. Storybook calls
 * it.
 * @example
 * // .storybook/main.ts
 * export default { framework: '@storybook/vue3-vite', addons: ['previewkit/storybook'] };
 */
export function viteFinal(config: ViteConfig): ViteConfig {
  const { plugins = [], optimizeDeps: { include = [], exclude = [] } = {} } = config;
  // Storybook's dev server serves our preview side unbundled, and eventemitter3 is CommonJS.
  const optimizeDeps = {
    ...config.optimizeDeps,
    include: [...include, 'previewkit > eventemitter3'],
  };
  if (hasReact()) return { ...config, optimizeDeps };
  return {
    ...config,
    plugins: [...plugins, skipReactPlugin],
    // Vite runs no plugin of ours while it bundles dependencies.
    optimizeDeps: { ...optimizeDeps, exclude: [...exclude, 'previewkit'] },
  };
}

/**
 * Lets Storybook's webpack builder bundle previewkit in a project without React. Storybook calls
 * it.
 * @example
 * // .storybook/main.ts
 * export default { framework: '@storybook/angular', addons: ['previewkit/storybook'] };
 */
export function webpackFinal(config: WebpackConfig): WebpackConfig {
  if (hasReact()) return config;
  const empty = Object.fromEntries(PANEL_IMPORTS.map((name) => [name, false]));
  return {
    ...config,
    resolve: { ...config.resolve, fallback: { ...empty, ...config.resolve?.fallback } },
  };
}
