import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { InlineConfig, Plugin, PluginOption, UserConfig } from 'vite';
import type { Indexer } from '../indexer/indexer.ts';
import type { Project } from '../project/load-project.ts';
import { hasRolldown } from '../project/load-vite.ts';
import { getWorkbenchFile, readOwnPackage } from '../project/own-package.ts';
import { findUp, isInstalled } from '../project/paths.ts';
import { createLogger } from './create-logger.ts';
import { entriesPlugin } from './entries-plugin.ts';
import { fastStartPlugin } from './fast-start-plugin.ts';
import { hotBoundaryPlugin } from './hot-boundary-plugin.ts';
import { listBundledModules } from './module-names.ts';
import { MANAGER_PAGE, PREVIEW_PAGE } from './pages.ts';
import { createAliases, resolvePlugin } from './resolve-plugin.ts';
import { scanPlugins } from './scan-plugins.ts';
import { selectScanEntries } from './select-scan-entries.ts';

/** Plugins that make the project's own app or library, and have no place in the workbench. */
const APP_PLUGINS =
  /^(previewkit:mount|vite:dts|unplugin[:-]dts|vite:lib-inject-css|vite-plugin-pwa|react-router)/;

/** The build settings that say how to compile. The rest describe the project's own output. */
const KEPT_BUILD_SETTINGS =
  /^(target|cssTarget|cssMinify|minify|sourcemap|assetsInlineLimit|commonjsOptions|terserOptions)$/;

const REACT_MODULES = [
  'react',
  'react-dom',
  'react-dom/client',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
];

async function flattenPlugins(option: PluginOption): Promise<Plugin[]> {
  const value = await option;
  if (!Array.isArray(value)) return value ? [value as Plugin] : [];
  return (await Promise.all(value.map(flattenPlugins))).flat();
}

/** Apart from the app's own cache, so that both servers can run at once. */
function getCacheDir({ root, configDir }: Project): string {
  const name = createHash('sha256').update(`${root}\n${configDir}`).digest('hex').slice(0, 8);
  const packageDir = dirname(findUp(root, 'package.json') ?? join(root, 'package.json'));
  return resolve(
    process.env.PREVIEWKIT_CACHE_DIR ?? join(packageDir, 'node_modules/.cache/previewkit', name),
  );
}

/** What must hold whatever the project's config and plugins say. It runs after all of them. */
function overridePlugin(project: Project, indexer: Indexer, given: InlineConfig): Plugin {
  const { root, vite, command, previewFile, managerFile } = project;
  // In dev these are where Vite looks for dependencies, so that it finds none late and reloads.
  const input =
    command === 'build'
      ? { manager: `${root}/${MANAGER_PAGE}`, preview: `${root}/${PREVIEW_PAGE}` }
      : [
          selectScanEntries(indexer.latest.loadable.values()),
          previewFile ?? [],
          managerFile ?? [],
        ].flat();
  const builtAt = statSync(getWorkbenchFile('bin')).mtimeMs;
  return {
    // Vite keys its cache on the plugins' names, so another copy of this package is bundled anew.
    name: `previewkit:override@${readOwnPackage().version}-${builtAt}`,
    enforce: 'post',
    config: {
      order: 'post',
      handler(config) {
        const { build = {}, server = {} } = config;
        const kept = Object.entries(build).filter(([key]) => KEPT_BUILD_SETTINGS.test(key));
        const { allow = [vite.searchForWorkspaceRoot(root)] } = server.fs ?? {};
        const folders = [root, project.configDir, ...project.sources.map((each) => each.directory)];
        Object.assign(config, {
          root,
          base: command === 'build' ? './' : '/',
          appType: 'custom',
          builder: undefined,
          cacheDir: getCacheDir(project),
          build: {
            ...Object.fromEntries(kept),
            ...given.build,
            [hasRolldown(vite) ? 'rolldownOptions' : 'rollupOptions']: { input },
            emptyOutDir: false,
            copyPublicDir: false,
            modulePreload: { polyfill: false },
            reportCompressedSize: false,
            chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
          },
          server: {
            ...server,
            ...given.server,
            middlewareMode: false,
            origin: undefined,
            warmup: undefined,
            // The preview shows a fault with the story that has it. Vite's overlay covers them all.
            hmr: { overlay: false },
            ws: undefined,
            fs: { ...server.fs, allow: [...allow, ...folders] },
          },
        } satisfies UserConfig);
        if (config.optimizeDeps) config.optimizeDeps.entries = undefined;
        if (!hasRolldown(vite) && config.esbuild !== false) {
          config.esbuild = { jsx: 'automatic', ...config.esbuild };
        }
      },
    },
  };
}

/** The project's Vite config, made to serve or build the workbench in place of its app. */
export async function createViteConfig(
  project: Project,
  indexer: Indexer,
  given: InlineConfig & { plugins: Plugin[] },
): Promise<InlineConfig> {
  const { root, vite, viteConfig } = project;
  const hasStorybook = isInstalled(root, 'storybook');
  // A play function gets `canvas` from storybook/test, even where no file imports that.
  const plays = Object.values(indexer.latest.index.entries).some(({ tags }) =>
    tags.includes('play-fn'),
  );
  const env = Object.entries({ STORYBOOK: 'true', ...project.env });
  const merged = await project.viteFinal(
    vite.mergeConfig(viteConfig, {
      root,
      logLevel: viteConfig.logLevel ?? 'warn',
      clearScreen: false,
      // A `viteFinal` may write to these without a check.
      plugins: [],
      build: {},
      server: {},
      envPrefix: [viteConfig.envPrefix ? [] : 'VITE_', 'STORYBOOK_'].flat(),
      define: Object.fromEntries(
        env.map(([name, value]) => [`import.meta.env.${name}`, JSON.stringify(value)]),
      ),
      resolve: { dedupe: ['react', 'react-dom', ...(hasStorybook ? ['storybook'] : [])] },
      optimizeDeps: {
        include: [
          ...REACT_MODULES,
          ...listBundledModules(project),
          ...(hasStorybook && plays ? ['storybook/test'] : []),
        ],
      },
    }),
  );
  const plugins = (await flattenPlugins(merged.plugins)).filter(
    ({ name }) => !APP_PLUGINS.test(name),
  );
  return {
    ...vite.mergeConfig(merged, { resolve: { alias: createAliases(root) } }),
    configFile: false,
    customLogger: merged.customLogger ?? createLogger(vite, merged),
    plugins: [
      ...given.plugins,
      entriesPlugin(project, indexer),
      resolvePlugin(),
      ...plugins,
      ...scanPlugins(vite, new Set(indexer.latest.loadable.values())),
      fastStartPlugin(project, indexer),
      hotBoundaryPlugin(project, indexer),
      overridePlugin(project, indexer, given),
    ],
  };
}
