import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { loadVite } from '../../../server/system/load-vite.ts';
import { getDistDir } from '../../../server/system/own-package.ts';
import { toPosix } from '../../../server/system/paths.ts';
import { findPackages } from './find-packages.ts';
import { loadPlugins } from './load-plugins.ts';
import { MODULES, PLUGIN, REPLACEMENTS } from './module-names.ts';
import { readNextConfig } from './next-app.ts';
import { readPostcss } from './read-postcss.ts';

export interface NextPluginOptions {
  /** The folder of next.config.*, from the working folder. @default '.' */
  dir?: string;
  /** Which files an import gives as static images. @default every image */
  image?: { includeFiles?: string[]; excludeFiles?: string[] };
}

/**
 * What the workbench does for a Next.js project, for portable stories in your own Vitest config.
 * @example
 * export default defineConfig({ plugins: [next(), storybookImports()] });
 */
export default async function next(options: NextPluginOptions = {}): Promise<Plugin[]> {
  const dir = toPosix(resolve(options.dir ?? '.'));
  const app = { ...(await findPackages(dir, (await loadVite(dir)).version)), dir };
  await readNextConfig(app);
  const modulesPlugin: Plugin = {
    name: 'previewkit:next-modules',
    config: async ({ css }) => ({
      resolve: {
        alias: REPLACEMENTS.map(([find, name]) => ({ find, replacement: MODULES[name] as string })),
      },
      css: { postcss: css?.postcss ? undefined : await readPostcss(app) },
      // Node would load these past the aliases.
      test: { server: { deps: { inline: [getDistDir(), 'previewkit', PLUGIN] } } },
    }),
  };
  return [modulesPlugin, ...(await loadPlugins(app, options.image))];
}
