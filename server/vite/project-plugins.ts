import type { Plugin, PluginOption } from 'vite';
import { wrapHook } from '../patches/wrap-hook.ts';
import type { Project } from '../project/read-project.ts';
import { isBareImport } from '../system/packages.ts';

/** How the names start of plugins that make or check the project's own app, server or library. */
const APP_PLUGINS = [
  'previewkit:mount',
  'previewkit:storybook-imports',
  'vite:dts',
  'unplugin-dts',
  'unplugin:dts',
  'vite:lib-inject-css',
  'vite-plugin-pwa',
  'vite-plugin-checker',
  'vite-plugin-cloudflare',
  'react-router',
  'remix',
  'nitro',
  'fullstack',
  'laravel',
  'tanstack-start',
  'tanstack-react-start',
];

/** Start sets these up itself, and they fail without it. */
const PART_OF_START = ['tanstack:', 'tanstack-router:', 'rsc:'];

export async function flattenPlugins(option: PluginOption): Promise<Plugin[]> {
  const value = await option;
  if (!Array.isArray(value)) return value ? [value as Plugin] : [];
  return (await Promise.all(value.map(flattenPlugins))).flat();
}

/** A library's build leaves packages to its users. A site has to hold them all. */
const withoutExternals = (plugin: Plugin): Plugin =>
  wrapHook(
    plugin,
    'resolveId',
    (resolveId) =>
      async function (source, ...rest) {
        const result = await resolveId.call(this, source, ...rest);
        const id = result === false ? source : Object(result).external && Object(result).id;
        return id && isBareImport(id) ? null : result;
      },
  );

/** The project's plugins that have a place in the workbench. */
export async function selectPlugins(option: PluginOption, project: Project): Promise<Plugin[]> {
  const all = await flattenPlugins(option);
  const hasStart = all.some(({ name = '' }) => name.startsWith('tanstack-start'));
  const leftOut = [
    ...APP_PLUGINS,
    ...(hasStart ? PART_OF_START : []),
    ...project.framework.leftOutPlugins,
  ];
  const plugins = all.filter(({ name = '' }) => !leftOut.some((start) => name.startsWith(start)));
  return project.command === 'build' ? plugins.map(withoutExternals) : plugins;
}
