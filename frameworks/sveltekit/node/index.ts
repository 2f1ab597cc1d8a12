import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { findPackage } from '../../../server/system/packages.ts';
import { isInPackage } from '../../../server/system/paths.ts';
import { appModulesPlugin } from './app-modules-plugin.ts';
import { KIT_REPLACEMENTS, listKitModules } from './module-names.ts';

const aliasPlugin = (): Plugin => ({
  name: 'previewkit:sveltekit-names',
  config({ root = '.' }) {
    const modules = listKitModules(findPackage(resolve(root), '@sveltejs/kit')?.major ?? 3);
    const own = Object.keys(modules).map((name) => [new RegExp(`^${name}$`), name] as const);
    const alias = [...own, ...KIT_REPLACEMENTS].map(([find, name]) => ({
      find,
      replacement: modules[name] as string,
    }));
    // SvelteKit hides `$app` from Vite's scan, and a late find would reload a browser in mid-test.
    const include = Object.keys(modules).filter((name) => isInPackage(modules[name] as string));
    return { resolve: { alias }, optimizeDeps: { include } };
  },
});

/**
 * Stands in for the modules of `$app`, for portable stories in your own Vitest config.
 * @example
 * export default defineConfig({ plugins: [sveltekit(), sveltekitMocks()] });
 */
export default function sveltekitMocks(): Plugin[] {
  return [aliasPlugin(), appModulesPlugin()];
}
