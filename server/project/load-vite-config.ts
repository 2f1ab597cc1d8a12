import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { UserConfig } from 'vite';
import { skipDeclarations } from '../patches/skip-declarations.ts';
import type { Vite } from '../system/load-vite.ts';
import { UserError } from '../system/user-error.ts';

/** Storybook's conditions, with which the `imports` of a package.json choose a mock. */
const CONDITIONS = ['storybook', 'stories', 'test'];

/** The options of Storybook's Vite builder. */
export interface BuilderOptions {
  /** From the working folder. `null` asks for no config at all. */
  viteConfigPath?: string | null;
  configLoader?: 'bundle' | 'runner' | 'native';
}

/** The workbench has a root of its own, so the folders that a config names from its root are fixed. */
function resolveFolders({ root, publicDir, envDir }: UserConfig, viteRoot: string): UserConfig {
  if (!root) return {};
  const ownRoot = resolve(viteRoot, root);
  const ownPublic = resolve(ownRoot, 'public');
  const defaultPublic = existsSync(ownPublic) ? ownPublic : undefined;
  return {
    publicDir: publicDir === undefined ? defaultPublic : publicDir && resolve(ownRoot, publicDir),
    envDir: typeof envDir === 'string' ? resolve(ownRoot, envDir) : envDir,
  };
}

/** The project's Vite config, resolving imports as Storybook does, and the files that it is made of. */
export async function loadViteConfig(
  vite: Vite,
  viteRoot: string,
  command: 'serve' | 'build',
  { viteConfigPath, configLoader }: BuilderOptions,
) {
  const mode = command === 'build' ? 'production' : 'development';
  const env = { command, mode, isSsrBuild: false, isPreview: false };
  const file = viteConfigPath ? resolve(viteConfigPath) : undefined;
  const load = () =>
    vite.loadConfigFromFile(env, file, viteRoot, 'silent', undefined, configLoader);
  const loaded =
    viteConfigPath === null
      ? null
      : await skipDeclarations(viteRoot, load).catch((error) => {
          throw new UserError("the project's Vite config could not be loaded.", error);
        });
  const config = loaded?.config ?? {};
  // From Vite 6 on, a list of conditions replaces Vite's own.
  const defaults = config.resolve?.conditions ?? vite.defaultClientConditions ?? [];
  const viteConfig: UserConfig = {
    ...config,
    ...resolveFolders(config, viteRoot),
    resolve: { ...config.resolve, conditions: [...CONDITIONS, ...defaults] },
  };
  return { viteConfig, files: loaded?.dependencies ?? [] };
}
