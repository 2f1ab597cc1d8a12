import type { UserConfig } from 'vite';
import type { WebpackPaths } from '../../../server/project/read-webpack-paths.ts';
import type { Vite } from '../../../server/system/load-vite.ts';
import { findPackage } from '../../../server/system/packages.ts';
import { flattenPlugins } from '../../../server/vite/project-plugins.ts';
import { createSassOptions } from './create-sass-options.ts';
import { loadPlugins } from './load-plugins.ts';
import { type NextApp, readNextConfig } from './next-app.ts';
import { readPostcss } from './read-postcss.ts';
import { runtimeConfigPlugin } from './runtime-config-plugin.ts';
import { listPolyfills } from './webpack/list-polyfills.ts';
import { rulesPlugin } from './webpack/rules-plugin.ts';

interface Options extends NextApp {
  vite: Vite;
  viteRoot: string;
  /** Which files are static images, in the plugin's own form. */
  image: unknown;
  webpack: WebpackPaths | undefined;
}

/** Adds Next.js's compiler, mocks and styles. What the project's own config sets is kept. */
export async function extendViteConfig(config: UserConfig, options: Options): Promise<UserConfig> {
  const { vite, viteRoot, dir, next, image, webpack } = options;
  // First, since the plugin would leave a fault in the config unhandled.
  const nextConfig = await readNextConfig(options);
  const plugins = await loadPlugins(options, image);
  const hasSass = ['sass', 'sass-embedded'].some((name) => findPackage(viteRoot, name));
  const hasRuntimeConfig = next.major < 16;
  const sass = createSassOptions(dir, nextConfig.sassOptions);
  const added: UserConfig = {
    css: {
      postcss: config.css?.postcss ? undefined : await readPostcss(options),
      preprocessorOptions: hasSass ? { scss: sass, sass } : undefined,
    },
  };
  const aliases = { resolve: { alias: webpack ? listPolyfills(options) : [] } };
  // The project may have the plugin in its own config, for Vitest.
  const names = plugins.map(({ name }) => name);
  const own = (await flattenPlugins(config.plugins)).filter(({ name }) => !names.includes(name));
  return {
    ...vite.mergeConfig(vite.mergeConfig(aliases, added), config),
    plugins: [
      ...own,
      ...(webpack?.rules.length ? [rulesPlugin(viteRoot, webpack.rules)] : []),
      ...(hasRuntimeConfig ? [runtimeConfigPlugin(nextConfig.publicRuntimeConfig)] : []),
      ...plugins,
    ],
  };
}
