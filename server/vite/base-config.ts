import type { UserConfig } from 'vite';
import { pick } from '../../addons/api/records.ts';
import { isAsciiIdentifier } from '../../addons/api/text.ts';
import type { Project } from '../project/read-project.ts';
import { findPackage, listsDependency } from '../system/packages.ts';
import { findDocsReact } from './find-docs-react.ts';

/** The build settings that say how to compile. The rest describe the project's own output. */
const COMPILE_SETTINGS = [
  'target',
  'cssTarget',
  'cssMinify',
  'minify',
  'sourcemap',
  'assetsInlineLimit',
  'commonjsOptions',
  'terserOptions',
];

/** With these, a story has `SharedArrayBuffer`. */
const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** The app's headers that would keep the preview out of its frame. */
const FRAME_HEADERS = ['x-frame-options', 'content-security-policy'];

/** By package, the module that its compiler plugin imports in its place. No source file names it. */
const COMPILED_IMPORTS = { '@emotion/styled': '@emotion/styled/base' };

const listCompiledImports = (root: string) =>
  Object.entries(COMPILED_IMPORTS).flatMap(([name, compiled]) =>
    listsDependency(root, name) && findPackage(root, name) ? compiled : [],
  );

export const pickCompileSettings = (build: object = {}): object => pick(build, COMPILE_SETTINGS);

/** Storybook's variables, as `import.meta.env.NAME` and as `process.env.NAME`. */
function defineEnv({ env, features }: Project): Record<string, string> {
  const { NODE_ENV, ...others } = env;
  const mode = features.developmentModeForBuild ? 'development' : NODE_ENV;
  const each = Object.entries(others)
    .filter(([name]) => isAsciiIdentifier(name))
    .flatMap(([name, value]) =>
      ['import.meta.env', 'process.env'].map((object) => [`${object}.${name}`, value]),
    );
  const all: unknown[][] = [['process.env', { ...others, NODE_ENV: mode }], ...each];
  if (features.developmentModeForBuild) all.push(['process.env.NODE_ENV', mode]);
  return Object.fromEntries(all.map(([name, value]) => [name, JSON.stringify(value)]));
}

/**
 * The project's Vite config as `viteFinal` gets it: without what only describes its app.
 * @param modules Those that the page needs, which Vite bundles before any file asks for them.
 */
export function createBaseConfig(project: Project, modules: string[]): UserConfig {
  const { vite, viteRoot, viteConfig, storybook, allowedHosts, framework } = project;
  const { build, server, environments, ...rest } = viteConfig;
  const headers = Object.entries(server?.headers ?? {}).filter(
    ([name]) => !FRAME_HEADERS.includes(name.toLowerCase()),
  );
  const react = findDocsReact(project);
  const own = {
    ...rest,
    build: pickCompileSettings({ ...build, ...environments?.client?.build }),
    server: { ...server, headers: Object.fromEntries(headers) },
    // That mode serves only what it has bundled, and our pages load their stories by address.
    ...(rest.experimental && { experimental: { ...rest.experimental, bundledDev: false } }),
    define: { ...defineEnv(project), ...rest.define },
    ...(environments?.client && { environments: { client: environments.client } }),
  };
  return vite.mergeConfig(own, {
    root: viteRoot,
    logLevel: viteConfig.logLevel ?? 'warn',
    clearScreen: false,
    // A `viteFinal` may write to this without a check.
    plugins: [],
    server: { allowedHosts, ...(project.isIsolated && { headers: ISOLATION_HEADERS }) },
    envPrefix: [viteConfig.envPrefix ? [] : 'VITE_', 'STORYBOOK_'].flat(),
    resolve: {
      alias: project.webpackPaths?.aliases,
      dedupe: [...framework.singletons, ...react.singletons, ...(storybook ? ['storybook'] : [])],
    },
    optimizeDeps: {
      include: [
        ...framework.alwaysBundled,
        ...react.bundled,
        ...listCompiledImports(viteRoot),
        ...modules,
      ],
    },
  });
}
