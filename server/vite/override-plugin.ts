import type { InlineConfig, Plugin, UserConfig } from 'vite';
import type { Indexer } from '../indexer/indexer.ts';
import type { Project } from '../project/read-project.ts';
import { getProjectCache } from '../system/cache-folder.ts';
import { getBundlerKey, hasRolldown } from '../system/load-vite.ts';
import { getCopyId } from '../system/own-package.ts';
import { isInPackage, toRealPath } from '../system/paths.ts';
import { pickCompileSettings } from './base-config.ts';
import { MANAGER_PAGE, PREVIEW_PAGE } from './pages.ts';
import { selectScanEntries } from './select-scan-entries.ts';

/** In dev these are where Vite looks for packages, so that it finds none late and reloads. */
function listInputs(project: Project, indexer: Indexer) {
  const { viteRoot, command, previewFile, managerFile, annotationFiles } = project;
  if (command === 'build') {
    const manager = !project.isPreviewOnly && { manager: `${viteRoot}/${MANAGER_PAGE}` };
    return { ...manager, preview: `${viteRoot}/${PREVIEW_PAGE}` };
  }
  return [
    selectScanEntries([...indexer.latest.loadable.values()].map(toRealPath)),
    annotationFiles.filter((file) => !isInPackage(file)),
    previewFile ?? [],
    managerFile ?? [],
  ].flat();
}

/** What `viteFinal` says about the build, short of what goes in and where it goes. */
function readFinalBuild({ build = {} }: UserConfig) {
  const { rollupOptions, rolldownOptions, ...settings } = build;
  const { output, ...bundler } = { ...rollupOptions, ...rolldownOptions };
  const { manualChunks, codeSplitting, advancedChunks } = [output].flat()[0] ?? {};
  const chunking = Object.entries({ manualChunks, codeSplitting, advancedChunks });
  return {
    settings,
    bundler: { ...bundler, output: Object.fromEntries(chunking.filter(([, value]) => value)) },
  };
}

/** React's automatic runtime, also where `tsconfig.json` leaves JSX to another tool. */
export function compileJsx({ vite }: Project, config: UserConfig): void {
  if (!hasRolldown(vite)) {
    if (config.esbuild === false) return;
    const { jsx = 'preserve' } = config.esbuild ?? {};
    config.esbuild = { ...config.esbuild, jsx: jsx === 'preserve' ? 'automatic' : jsx };
  } else if (config.oxc !== false && (config.oxc || !config.esbuild)) {
    const { jsx } = config.oxc ?? {};
    config.oxc = { ...config.oxc, jsx: { runtime: 'automatic', ...(jsx !== 'preserve' && jsx) } };
  }
}

/**
 * What must hold whatever the project's config and plugins say. It runs after all of them.
 * @param final The config as `viteFinal` left it.
 * @param given What the command asks for.
 */
export function overridePlugin(
  project: Project,
  indexer: Indexer,
  final: UserConfig,
  given: InlineConfig,
): Plugin {
  const { root, viteRoot, configDir, sources, vite, command } = project;
  const { settings, bundler } = readFinalBuild(final);
  const input = listInputs(project, indexer);
  // The source code on a docs page names components by their functions.
  const keepsNames = command === 'build' && (project.keepsNames ?? indexer.latest.hasDocs);
  const createBuild = (fromPlugins?: object) => ({
    ...settings,
    ...pickCompileSettings(fromPlugins),
    ...given.build,
    [getBundlerKey(vite)]: { ...bundler, input },
    lib: false as const,
    ssr: false,
    watch: null,
    write: true,
    manifest: false,
    emptyOutDir: false,
    copyPublicDir: false,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
  });
  return {
    name: `previewkit:override@${getCopyId()}`,
    enforce: 'post',
    config: {
      order: 'post',
      handler(config) {
        const { server = {} } = config;
        const { allow = [vite.searchForWorkspaceRoot(viteRoot)] } = server.fs ?? {};
        const folders = [root, viteRoot, configDir, ...sources.map((each) => each.directory)];
        const client = config.environments?.client;
        Object.assign(config, {
          root: viteRoot,
          base: command === 'build' ? './' : '/',
          appType: 'custom',
          builder: undefined,
          cacheDir: getProjectCache(project),
          build: createBuild(config.build),
          server: {
            ...server,
            ...given.server,
            middlewareMode: false,
            origin: undefined,
            warmup: undefined,
            // The preview shows a fault with the story that has it. Vite's overlay covers them all.
            hmr: { overlay: false },
            ws: undefined,
            fs: { ...server.fs, allow: [...allow, ...folders, ...folders.map(toRealPath)] },
          },
        } satisfies UserConfig);
        if (client) client.build = undefined;
        if (config.optimizeDeps) config.optimizeDeps.entries = undefined;
        compileJsx(project, config);
        if (keepsNames && !hasRolldown(vite) && config.esbuild) config.esbuild.keepNames ??= true;
      },
    },
    configEnvironment: {
      order: 'post',
      handler(name, options) {
        if (name === 'client') options.build = createBuild(options.build);
      },
    },
    // A plugin can also change these as the bundler starts.
    options: {
      order: 'post',
      handler: (options) =>
        command === 'build' ? { ...options, input, external: bundler.external } : undefined,
    },
    outputOptions: {
      order: 'post',
      handler: (options) => ({
        ...options,
        ...(keepsNames && hasRolldown(vite) && { keepNames: true }),
        dir: given.build?.outDir,
        file: undefined,
      }),
    },
  };
}
