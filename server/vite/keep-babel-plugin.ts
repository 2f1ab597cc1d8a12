import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import { wrapHook } from '../patches/wrap-hook.ts';
import type { Project } from '../project/read-project.ts';
import { CacheFiles } from '../system/cache-files.ts';
import { getProjectCache } from '../system/cache-folder.ts';
import { stampFiles } from '../system/file-stamps.ts';
import { hashText } from '../system/hash-text.ts';
import { hasRolldown } from '../system/load-vite.ts';
import { findPackage } from '../system/packages.ts';

const FORMAT_VERSION = 1;
const KEPT_FILES = 20_000;
const COMPILER = 'babel-plugin-react-compiler';
const BABEL_PARTS = ['parser', 'traverse', 'types', 'generator'];

/** Babel's options for one file, as React's plugin shows them to other plugins. */
interface BabelOptions {
  plugins?: unknown[];
  presets?: unknown[];
  overrides?: unknown[];
  babelrc?: unknown;
  configFile?: unknown;
  parserOpts?: unknown;
}

interface Kept {
  /** Of all that the result was made from. */
  hash: string;
  result: Rollup.TransformResult;
}

const isData = (value: unknown): boolean =>
  Object(value) !== value ||
  ([Object, Array].some((type) => Object(value).constructor === type) &&
    Object.values(Object(value)).every(isData));

/**
 * Whether Babel's result follows from the file's text and these options. Any other plugin may read
 * files or variables, or keep what it has seen, so it has to run.
 */
function isSelfContained(options: BabelOptions): boolean {
  const { plugins = [], presets = [], overrides = [], babelrc, configFile, ...rest } = options;
  return (
    isData(options) &&
    plugins.every((each) => [each].flat()[0] === COMPILER) &&
    !(presets.length || overrides.length || babelrc || configFile) &&
    Object.keys(rest).every((key) => key === 'parserOpts')
  );
}

const listScripts = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.([cm]?js|json)$/.test(name) && !name.startsWith('node_modules'))
    .map((name) => join(dir, name));

/** All that is the same for each file. There is nothing where we cannot tell. */
function describeSetup({ viteRoot, configFiles }: Project, config: ResolvedConfig) {
  const plugin = findPackage(viteRoot, '@vitejs/plugin-react');
  const core = findPackage(plugin?.dir, '@babel/core');
  const texts = configFiles.map((file) => readFileSync(file, 'utf8'));
  // The one option that changes the result and shows nowhere else. It may come from a variable.
  if (!plugin || !core || texts.some((text) => text.includes('reactRefreshHost'))) return undefined;
  const packages = [
    plugin,
    core,
    findPackage(plugin.dir, 'react-refresh'),
    findPackage(viteRoot, COMPILER),
    ...BABEL_PARTS.map((name) => findPackage(core.dir, `@babel/${name}`)),
  ];
  const stamps = stampFiles(packages.flatMap((each) => (each ? listScripts(each.dir) : [])));
  const { root, base, isProduction, esbuild, server } = config;
  const { NODE_ENV, BABEL_ENV } = process.env;
  const settings = [root, base, isProduction, esbuild, !server.hmr, NODE_ENV, BABEL_ENV];
  return hashText(JSON.stringify([texts, stamps, settings]), 32);
}

/**
 * Before Vite 8, React's plugin runs Babel on every component, which is most of a restart's work. This
 * keeps each result. Every other plugin still gets every file, and so does Vite's graph of modules.
 *
 * The plugin shows its options for a file only from within `transform`, by calling `api.reactBabel`
 * of the others. So that call ends the hook early, by throwing the result that it would come to.
 */
export function keepBabelPlugin(project: Project, projectPlugins: Plugin[]): Plugin[] {
  const babel = projectPlugins.filter(({ name }) => name === 'vite:react-babel');
  if (project.command !== 'serve' || hasRolldown(project.vite) || !babel.length) return [];
  const dir = `${getProjectCache(project)}/babel`;
  const files = new CacheFiles<Kept>(dir, FORMAT_VERSION, KEPT_FILES);
  let setup: string | undefined;
  let onOptions: ((options: BabelOptions) => void) | undefined;

  for (const plugin of babel)
    wrapHook(
      plugin,
      'transform',
      (transform) =>
        async function (code, id, options) {
          let hash: string | undefined;
          let kept: Kept | undefined;
          onOptions = (babelOptions) => {
            if (!setup || options?.ssr || !isSelfContained(babelOptions)) return;
            hash = hashText(JSON.stringify([setup, babelOptions, code]), 32);
            kept = files.read(id);
            if (kept?.hash === hash) throw kept;
          };
          try {
            const running = transform.call(this, code, id, options);
            onOptions = undefined;
            const result = await running;
            if (hash && result) files.write(id, { hash, result });
            return result;
          } catch (thrown) {
            if (kept && thrown === kept) return kept.result;
            throw thrown;
          }
        },
    );
  return [
    {
      name: 'previewkit:keep-babel',
      // After any plugin that adds to the options.
      enforce: 'post',
      api: { reactBabel: (options: BabelOptions) => onOptions?.(options) },
      configResolved(config) {
        setup = describeSetup(project, config);
      },
    },
  ];
}
