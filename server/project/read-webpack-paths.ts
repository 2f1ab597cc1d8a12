import { isAbsolute, resolve } from 'node:path';
import type { Alias } from 'vite';
import { escapeRegExp } from '../system/escape-regexp.ts';
import type { Presets } from './presets.ts';

/** How a project that is built with webpack finds its own files. */
export interface WebpackPaths {
  aliases: Alias[];
  /** The folders of `resolve.modules`, whose files are imported like packages. */
  moduleDirs: string[];
  /** The rules that the project adds to `module.rules`. */
  rules: unknown[];
}

function toAlias([name, replacement]: [string, unknown]): Alias[] {
  if (typeof replacement !== 'string') return [];
  // webpack's mark for a name that must match whole.
  const find = name.endsWith('$') ? new RegExp(`^${escapeRegExp(name.slice(0, -1))}$`) : name;
  return [{ find, replacement }];
}

/** Runs `webpackFinal` on an empty config, for what it says about paths. */
export async function readWebpackPaths(presets: Presets): Promise<WebpackPaths> {
  // A config that has a loader for SVG first looks for this rule, to take SVG out of it.
  const forImages = { test: /\.(png|jpg|jpeg|gif|webp|avif|ico|bmp|svg)$/i };
  const empty = {
    resolve: { alias: {}, modules: [] as string[], extensions: [], plugins: [], fallback: {} },
    module: { rules: [forImages] },
    plugins: [],
    output: {},
    optimization: {},
  };
  // It often looks for one of Storybook's rules, and throws. What it has set by then still counts.
  const config = await presets.apply('webpackFinal', empty).catch(() => empty);
  const { alias = {}, modules = [] } = config.resolve ?? {};
  return {
    aliases: Object.entries(alias).flatMap(toAlias),
    moduleDirs: modules
      .filter((dir) => isAbsolute(dir) || dir !== 'node_modules')
      .map((dir) => resolve(dir)),
    rules: (config.module?.rules ?? []).filter((rule) => rule !== forImages),
  };
}
