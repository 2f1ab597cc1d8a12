import type { Plugin } from 'vite';
import { readField } from '../../../addons/api/read-field.ts';

interface KitOptions {
  env?: { dir?: string; publicPrefix?: string };
  files?: { assets?: string };
}

export const findSetupPlugin = (plugins: readonly Plugin[]): Plugin | undefined =>
  plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup');

/** The options of SvelteKit 2. Its early releases do not tell them. */
export const readKitOptions = (plugins: readonly Plugin[]): KitOptions =>
  readField(findSetupPlugin(plugins)?.api?.options, 'kit') ?? {};
