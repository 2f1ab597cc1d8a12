import type { InlineConfig } from 'vite';
import type { UserValue } from '../../../channel/events.ts';
import type { Vite } from './load-vite.ts';
import { getWorkbenchFile } from './own-package.ts';

export type StoriesEntry = string | { directory: string; files?: string; titlePrefix?: string };
export type StaticDirEntry = string | { from: string; to: string };

/** What Storybook passes to the functions of `main.*`. */
export interface MainOptions {
  configDir: string;
  configType: 'DEVELOPMENT' | 'PRODUCTION';
}

/** A value, or a function from the default to the value. */
type Setting<Value> = Value | ((initial: Value, options: MainOptions) => Value | Promise<Value>);

/** The parts of `.storybook/main.*` that the workbench reads. */
export interface MainConfig {
  stories?: Setting<StoriesEntry[]>;
  staticDirs?: Setting<StaticDirEntry[]>;
  previewHead?: Setting<string>;
  previewBody?: Setting<string>;
  env?: Setting<Record<string, string>>;
  viteFinal?(config: InlineConfig, options: MainOptions): InlineConfig | Promise<InlineConfig>;
  features?: Record<string, unknown>;
  addons?: (string | { name: string })[];
  framework?: string | { name: string; options?: UserValue };
  [other: string]: UserValue;
}

export async function resolveSetting<Value>(
  setting: Setting<Value> | undefined,
  initial: Value,
  options: MainOptions,
): Promise<Value> {
  return (await (setting instanceof Function ? setting(initial, options) : setting)) ?? initial;
}

const FRAMEWORK_HELPERS = /^@storybook\/[\w-]+\/node$/;

/** Runs `main.*`, and returns it with the files that it is made of. */
export async function loadMainConfig(vite: Vite, file: string, root: string) {
  try {
    const env = { command: 'serve', mode: 'development' } as const;
    const loaded = await vite.loadConfigFromFile(env, file, root, 'silent');
    return { main: loaded?.config as MainConfig, files: loaded?.dependencies ?? [] };
  } catch (error) {
    // `defineMain` comes from Storybook's framework package, which the project may have removed.
    // And Vite wants a default export, where Storybook takes named ones too.
    if (!/@storybook\/|must export or return an object/.test(String(error))) throw error;
    const alias = [{ find: FRAMEWORK_HELPERS, replacement: getWorkbenchFile('compat/main') }];
    const { module, dependencies } = await vite.runnerImport<MainConfig>(file, {
      root,
      logLevel: 'silent',
      resolve: { alias },
    });
    const main = module.default ?? module;
    if (typeof main !== 'object') throw new Error('Its default export must be an object.');
    return { main, files: dependencies };
  }
}
