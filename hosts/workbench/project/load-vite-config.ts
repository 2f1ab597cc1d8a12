import type { UserConfig } from 'vite';
import type { Vite } from './load-vite.ts';
import { UserError } from './user-error.ts';

/** Storybook's conditions, with which the `imports` of a package.json choose a mock. */
const CONDITIONS = ['storybook', 'stories', 'test'];

/** The project's Vite config, resolving imports as Storybook does, and the files that it is made of. */
export async function loadViteConfig(
  vite: Vite,
  root: string,
  command: 'serve' | 'build',
  file?: string,
) {
  const env = { command, mode: command === 'build' ? 'production' : 'development' };
  const loaded = await vite.loadConfigFromFile(env, file, root, 'silent').catch((error) => {
    throw new UserError("the project's Vite config could not be loaded.", error);
  });
  const { resolve, ...rest } = loaded?.config ?? {};
  // A list of conditions replaces Vite's own.
  const conditions = [...CONDITIONS, ...(resolve?.conditions ?? vite.defaultClientConditions)];
  const viteConfig: UserConfig = { ...rest, resolve: { ...resolve, conditions } };
  return { viteConfig, files: loaded?.dependencies ?? [] };
}
