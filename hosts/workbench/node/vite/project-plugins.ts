import type { Plugin, PluginOption } from 'vite';
import type { UserValue } from '../../../../channel/events.ts';
import type { Project } from '../project/load-project.ts';
import { isBareImport } from '../project/packages.ts';

/** How the names start of plugins that make or check the project's own app, server or library. */
const APP_PLUGINS = [
  'previewkit:mount',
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

/** Its hot updates and split-off components would take the story's place in the story's router. */
const ROUTER_COMPILERS = ['tanstack-router:'];

/** Start sets these up itself, and they fail without it. */
const PART_OF_START = ['tanstack:', 'tanstack-router:', 'rsc:'];

async function flatten(option: PluginOption): Promise<Plugin[]> {
  const value = await option;
  if (!Array.isArray(value)) return value ? [value as Plugin] : [];
  return (await Promise.all(value.map(flatten))).flat();
}

/** A library's build leaves packages to its users. A site has to hold them all. */
function withoutExternals(plugin: Plugin): Plugin {
  const { resolveId } = plugin;
  if (!resolveId) return plugin;
  const hook = typeof resolveId === 'function' ? { handler: resolveId } : resolveId;
  async function handler(this: UserValue, ...args: Parameters<typeof hook.handler>) {
    const result = await hook.handler.apply(this, args);
    const id = result === false ? args[0] : Object(result).external && Object(result).id;
    return id && isBareImport(id) ? null : result;
  }
  // Changed in place, because a plugin may be an instance of a class, or look itself up.
  plugin.resolveId = typeof resolveId === 'function' ? handler : { ...resolveId, handler };
  return plugin;
}

/** The project's plugins that have a place in the workbench. */
export async function selectPlugins(option: PluginOption, project: Project): Promise<Plugin[]> {
  const all = await flatten(option);
  const hasStart = all.some(({ name = '' }) => name.startsWith('tanstack-start'));
  const leftOut = [
    ...APP_PLUGINS,
    ...(hasStart ? PART_OF_START : []),
    ...(project.tanstack?.router ? ROUTER_COMPILERS : []),
  ];
  const plugins = all.filter(({ name = '' }) => !leftOut.some((start) => name.startsWith(start)));
  return project.command === 'build' ? plugins.map(withoutExternals) : plugins;
}
