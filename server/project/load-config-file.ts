import type { ModuleCache } from 'jiti';
import { readField } from '../../addons/api/read-field.ts';
import type { Vite } from '../system/load-vite.ts';
import { isInPackage } from '../system/paths.ts';
import { readText } from '../system/read-text.ts';
import type { MainConfig } from './main-config.ts';
import { withRemovedPackages } from './resolve-removed.ts';

export interface ConfigFile<Config = unknown> {
  config: Config;
  /** The project's files that it is made of. */
  files: string[];
}

/** Storybook lets a file use these in any kind of package. Vite allows each in only one kind. */
const MODULE_SPECIFIC = /\brequire[.(]|\bmodule\.exports\b|\bimport\.meta\.resolve\b/;
const FRAMEWORK_HELPERS = /@storybook\/[\w-]+\/node\b/g;

/** Runs a file that may mix CommonJS and ES modules, and may have named exports alone. */
export async function runWithJiti(file: string): Promise<ConfigFile> {
  const { createJiti } = await import('jiti');
  const { text } = readText(file);
  // The project may have removed the framework package that `defineMain` comes from.
  const helpers = { defineMain: (config: unknown) => config };
  const virtualModules = Object.fromEntries(
    (text.match(FRAMEWORK_HELPERS) ?? []).map((name) => [name, helpers]),
  );
  const jiti = createJiti(file, { fsCache: false, moduleCache: false, jsx: true, virtualModules });
  const cache: ModuleCache = {};
  const options = { filename: file, cache, async: true, forceTranspile: !isInPackage(file) };
  const module = await jiti.evalModule(withRemovedPackages(text, file), options);
  const files = Object.keys(cache).filter((each) => !isInPackage(each));
  return { config: await (readField(module, 'default') ?? module), files };
}

/** Runs `main.*`. Vite's loader comes first, since jiti's compiler is slow to start. */
export async function loadMainFile(
  vite: Vite,
  file: string,
  root: string,
): Promise<ConfigFile<MainConfig>> {
  const env = { command: 'serve', mode: 'development' } as const;
  const loaded = MODULE_SPECIFIC.test(readText(file).text)
    ? undefined
    : await vite.loadConfigFromFile(env, file, root, 'silent').catch(() => undefined);
  if (loaded) return { config: loaded.config as MainConfig, files: loaded.dependencies };
  const { config, files } = await runWithJiti(file);
  if (typeof config === 'object' && config) return { config: config as MainConfig, files };
  throw new Error('Its default export must be an object.');
}
