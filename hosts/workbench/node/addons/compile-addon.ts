import { dirname } from 'node:path';
import type { Alias, InlineConfig, Plugin, Rollup } from 'vite';
import { isAsciiIdentifier, withoutQuery } from '../../../../addons/api/text.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { getBundlerKey, hasRolldown } from '../../../../server/system/load-vite.ts';
import { findPackage } from '../../../../server/system/packages.ts';
import { isInPackage, toPosix } from '../../../../server/system/paths.ts';
import { jsxInJsPlugin } from '../../../../server/vite/jsx-in-js-plugin.ts';
import { STORYBOOK_BLOCKS } from '../../../../server/vite/module-names.ts';
import { createAliases } from '../../../../server/vite/resolve-plugin.ts';
import { type BundlerError, readFaults } from '../build/read-faults.ts';
import { findGlobal, type StorybookRuntime } from './storybook-runtime.ts';

export interface Compiled {
  /** A `CompiledAddon`. One that did not compile throws the cause when it is run. */
  code: string;
  /** The project's own files that went into it. */
  sources: string[];
  /** Why it did not compile. */
  fault?: string;
}

const quote = JSON.stringify;

const printModule = (code: string, css = '') =>
  `export const css = ${quote(css)};\nexport function run(require, module, exports) {\n${code}\n}\n`;

/** An import of a shared module becomes a look at its global, so no missing export can fail. */
const sharePlugin = (runtime: StorybookRuntime | undefined): Plugin => ({
  name: 'previewkit:share-with-addon',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^(@?storybook\/|react|previewkit\/)/ },
    // Before the aliases.
    order: 'pre',
    handler(id) {
      const global = findGlobal(id, runtime);
      return global && { id: global, external: true };
    },
  },
});

/** An addon registers itself as it loads, even where its package claims to have no side effects. */
const keepEffectsPlugin = (sources: Set<string>): Plugin => ({
  name: 'previewkit:keep-effects',
  enforce: 'pre',
  transform(_code, id) {
    if (!id.startsWith('\0') && !isInPackage(id)) sources.add(withoutQuery(id));
    return { moduleSideEffects: true };
  },
});

/** The watched files are those that a stylesheet takes in. */
const listInputsPlugin = (inputs: Set<string>): Plugin => ({
  name: 'previewkit:list-inputs',
  buildEnd() {
    const { getWatchFiles } = this as { getWatchFiles?(): string[] };
    for (const id of [...this.getModuleIds(), ...(getWatchFiles?.call(this) ?? [])])
      inputs.add(toPosix(id));
  },
});

/** Vite's own error for these has no file. A `require` may be of an optional package, so it passes. */
const missingImportsPlugin = (missing: BundlerError[]): Plugin => ({
  name: 'previewkit:missing-imports',
  onLog(_level, log) {
    if (log.code !== 'UNRESOLVED_IMPORT') return undefined;
    if (!log.id?.endsWith('?commonjs-external')) missing.push(log);
    return false;
  },
});

function defineEnv({ env }: Project): Record<string, string> {
  // Storybook's React is the production build, and so are the libraries that go with it.
  const all = { ...env, NODE_ENV: 'production' };
  const each = Object.entries(all)
    .filter(([name]) => isAsciiIdentifier(name))
    .map(([name, value]) => [`process.env.${name}`, quote(value)]);
  return { 'process.env': quote(all), ...Object.fromEntries(each), global: 'globalThis' };
}

/** A panel that borrows a control from Storybook's docs blocks gets the real one, if it is installed. */
function listAliases(project: Project, file: string): Alias[] {
  const hasBlocks = ['@storybook/addon-docs', '@storybook/blocks'].some((name) =>
    findPackage(dirname(file), name),
  );
  return createAliases(project).filter(({ find }) => !hasBlocks || find !== STORYBOOK_BLOCKS);
}

function createConfig(project: Project, file: string, plugins: Plugin[]): InlineConfig {
  const { vite, viteRoot, viteConfig, command } = project;
  const own: InlineConfig = {
    configFile: false,
    envFile: false,
    root: viteRoot,
    publicDir: false,
    logLevel: 'silent',
    define: defineEnv(project),
    css: { postcss: {} },
    resolve: { alias: listAliases(project, file) },
    // Some addons are published with their JSX, which Storybook compiles.
    plugins: [...plugins, jsxInJsPlugin(vite, { inPackages: !hasRolldown(vite) })],
    ...(hasRolldown(vite)
      ? { oxc: { jsx: { runtime: 'automatic', importSource: 'react' } } }
      : { esbuild: { jsx: 'automatic', jsxImportSource: 'react' } }),
    build: {
      write: false,
      minify: command === 'build',
      target: 'es2022',
      reportCompressedSize: false,
      lib: { entry: file, formats: ['cjs'], fileName: 'addon' },
      // A local addon may be CommonJS too.
      commonjsOptions: { include: [/./], transformMixedEsModules: true },
      [getBundlerKey(vite)]: {
        ...(hasRolldown(vite) && { moduleTypes: { '.js': 'jsx' } }),
        output: {
          ...(hasRolldown(vite) ? { codeSplitting: false } : { inlineDynamicImports: true }),
          dynamicImportInCjs: false,
          exports: 'named',
        },
      },
    },
  };
  // An addon that is part of the project may import the project's files as its stories do.
  const alias = isInPackage(file) ? [] : (viteConfig.resolve?.alias ?? []);
  return vite.mergeConfig({ resolve: { alias } }, own);
}

function describeFault({ root }: Project, error: BundlerError, hasRuntime: boolean): string {
  const [, problem] = readFaults(root, error)[0] ?? [];
  const cause = problem
    ? `${problem.file}: ${problem.message}`
    : (error.errors?.[0] ?? error).message.split('\n')[0];
  const lacksStorybook = !hasRuntime && /["']@?storybook\//.test(`${cause}`);
  return `${cause}${lacksStorybook ? ' It needs the package storybook, which is not installed.' : ''}`;
}

/**
 * Bundles one manager side by itself, so that its faults are its own. It never throws.
 * @param inputs Gets the id of each module that it is made from.
 */
export async function compileAddon(
  project: Project,
  file: string,
  runtime: StorybookRuntime | undefined,
  inputs = new Set<string>(),
): Promise<Compiled> {
  const sources = new Set<string>();
  const missing: BundlerError[] = [];
  try {
    const config = createConfig(project, file, [
      sharePlugin(runtime),
      keepEffectsPlugin(sources),
      missingImportsPlugin(missing),
      listInputsPlugin(inputs),
    ]);
    const results = [await project.vite.build(config)].flat() as Rollup.RollupOutput[];
    if (missing[0]) throw missing[0];
    const files = results.flatMap(({ output }) => output);
    const code = files.map((each) => (each.type === 'chunk' ? each.code : '')).join('\n');
    const css = files
      .map((each) => (each.type === 'asset' && each.fileName.endsWith('.css') ? each.source : ''))
      .join('');
    return { code: printModule(code, css), sources: [...sources] };
  } catch (error) {
    const fault = describeFault(project, error as BundlerError, !!runtime);
    return { code: printModule(`throw ${quote(fault)};`), sources: [...sources], fault };
  }
}
