import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Plugin } from 'vite';
import { wrapHook } from '../../../server/patches/wrap-hook.ts';
import type { InstalledPackage } from '../../../server/system/packages.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { flattenPlugins } from '../../../server/vite/project-plugins.ts';
import { findSetupPlugin, readKitOptions } from './kit-options.ts';

/** What the plugin that builds the app would define in SvelteKit 3. */
const BUILD_CONSTANTS = {
  __SVELTEKIT_PAYLOAD__: '{ "env": {} }',
  __SVELTEKIT_MANIFEST_ASSETS__: '[]',
  __SVELTEKIT_MANIFEST_IMMUTABLE__: '[]',
  __SVELTEKIT_MANIFEST_PRERENDERED__: '[]',
  __SVELTEKIT_MANIFEST_ROUTES__: '[]',
};

/** Has SvelteKit write what tsconfig.json extends and `$app/manifest` imports, which a fresh checkout lacks. */
async function sync(root: string, kit: InstalledPackage): Promise<void> {
  const files =
    kit.major < 3
      ? ['.svelte-kit/tsconfig.json']
      : ['node_modules/$app/tsconfig.json', '.svelte-kit/generated/build'];
  if (files.every((file) => existsSync(`${root}/${file}`))) return;
  const args = [`${kit.dir}/svelte-kit.js`, 'sync'];
  await promisify(execFile)(process.execPath, args, { cwd: root }).catch(({ stderr, message }) => {
    throw new UserError('`svelte-kit sync` failed.', stderr || message);
  });
}

/** In SvelteKit 3, the plugin that sets up the aliases also serves and checks the app. */
function keepFromApp(setup: Plugin): void {
  // It would answer each unknown address by running the app's hooks and routes.
  wrapHook(setup, 'configureServer', () => () => {});
  // It warns that `transformIndexHtml` has no effect, which is not so for our pages.
  wrapHook(
    setup,
    'configResolved',
    (configResolved) =>
      function (config) {
        const plugins = config.plugins.filter((plugin) => !plugin.transformIndexHtml);
        return configResolved.call(this, { ...config, plugins });
      },
  );
}

/** Lets SvelteKit's aliases, constants and compiler work without its server and its own build. */
export const withoutServerPlugin = (root: string, kit: InstalledPackage): Plugin => ({
  name: 'previewkit:sveltekit-without-server',
  async config({ plugins: given, publicDir }, { command }) {
    const plugins = await flattenPlugins(given);
    const setup = findSetupPlugin(plugins);
    // A library's config may have only Svelte's plugin.
    if (!setup) return undefined;
    await sync(root, kit);
    if (kit.major >= 3) {
      keepFromApp(setup);
      return command === 'build' ? { define: BUILD_CONSTANTS } : undefined;
    }
    if (publicDir !== undefined || existsSync(`${root}/public`)) return undefined;
    return { publicDir: resolve(root, readKitOptions(plugins).files?.assets ?? 'static') };
  },
});
