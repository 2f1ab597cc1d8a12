import { dirname } from 'node:path';
import type { Plugin } from 'vite';
import { MAIN_MODULE, MODULE_FILES, REPLACEMENTS, ROUTER_MODULE } from './module-names.ts';
import { serverCodePlugin } from './server-code-plugin.ts';

export interface TanStackPluginOptions {
  /** Whether the project's imports of the router get our `Link` and spies. @default true */
  router?: boolean;
}

const ROUTER = '@tanstack/react-router';

function modulesPlugin(replacesRouter: boolean): Plugin {
  const getFile = (name: string) => MODULE_FILES.get(name) as string;
  const ownDir = dirname(getFile(MAIN_MODULE));
  return {
    name: 'previewkit:tanstack',
    enforce: 'pre',
    config: () => ({
      resolve: {
        alias: [
          ...[...MODULE_FILES].map(([name, file]) => ({
            find: new RegExp(`^${name}$`),
            replacement: file,
          })),
          ...REPLACEMENTS.map(([find, name]) => ({ find, replacement: getFile(name) })),
        ],
        dedupe: [ROUTER],
      },
      optimizeDeps: { include: [ROUTER, ...MODULE_FILES.keys()] },
    }),
    resolveId: {
      filter: { id: /^@tanstack\/react-router$/ },
      order: 'pre',
      handler(id, importer, options) {
        // Packages keep the real one, as do our own modules.
        const isOwn =
          importer && !importer.includes('/node_modules/') && !importer.startsWith(ownDir);
        if (!replacesRouter || id !== ROUTER || !isOwn) return undefined;
        return this.resolve(ROUTER_MODULE, importer, { ...options, skipSelf: true });
      },
    },
  };
}

/**
 * What the workbench does for a TanStack project, for portable stories in your own Vitest config.
 * @example
 * export default defineConfig({ plugins: [tanstack(), react()] });
 */
export default function tanstack(options: TanStackPluginOptions = {}): Plugin[] {
  return [modulesPlugin(options.router ?? true), serverCodePlugin()];
}
