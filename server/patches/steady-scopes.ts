import { relative, resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { isObject, readField } from '../../addons/api/read-field.ts';
import { hashText } from '../system/hash-text.ts';
import { toPosix } from '../system/paths.ts';

/** The same for a file on both sides of a comparison, wherever their packages are installed. */
const hashPlace = (root: string, file: string) =>
  hashText(toPosix(relative(root, file)).replace(/^.*?(?=node_modules\/)/, ''), 8);

function steadyVue({ api }: Plugin, root: string): void {
  const options = readField(api, 'options');
  if (!isObject(options)) return;
  const componentIdGenerator = (path: string) => hashPlace(root, resolve(root, path));
  api.options = { ...options, features: { componentIdGenerator, ...Object(options.features) } };
}

function steadySvelte({ api }: Plugin, root: string): void {
  const options = readField(readField(api, 'options'), 'compilerOptions');
  if (!isObject(options)) return;
  options.cssHash ??= ({ filename }: { filename: string }) =>
    `svelte-${hashPlace(root, resolve(filename))}`;
}

/**
 * Has the scope of each component's styles follow from its path alone. In a build, it also depends
 * on the file's text or on where its package lies, so any edit would rename it. The project has
 * already made these plugins, so it is too late to pass them an option.
 */
export function steadyScopes({ plugins, root }: ResolvedConfig): void {
  for (const plugin of plugins) {
    if (plugin.name === 'vite:vue') steadyVue(plugin, root);
    if (/^vite-plugin-svelte(:config)?$/.test(plugin.name)) steadySvelte(plugin, root);
  }
}
