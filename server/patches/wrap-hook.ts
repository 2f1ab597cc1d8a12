import type { Plugin } from 'vite';

type HookName =
  | 'resolveId'
  | 'load'
  | 'transform'
  | 'renderChunk'
  | 'generateBundle'
  | 'configResolved'
  | 'configureServer';
type Handler<Name extends HookName> = Extract<Plugin[Name], (...args: never[]) => unknown>;

/**
 * Replaces the handler of another plugin's hook, and keeps the hook's order and filter. Vite has no
 * way to narrow a plugin from outside. The plugin is changed in place, because it may be an instance
 * of a class, or look itself up.
 */
export function wrapHook<Name extends HookName>(
  plugin: Plugin,
  name: Name,
  wrap: (handler: Handler<Name>) => Handler<Name>,
): Plugin {
  const hook = plugin[name] as Handler<Name> | { handler: Handler<Name> } | undefined;
  if (!hook) return plugin;
  const wrapped = 'handler' in hook ? { ...hook, handler: wrap(hook.handler) } : wrap(hook);
  return Object.assign(plugin, { [name]: wrapped });
}

/** Keeps a plugin from compiling some files. */
export const keepFrom = (plugin: Plugin, isKept: (id: string) => boolean): Plugin =>
  wrapHook(
    plugin,
    'transform',
    (transform) =>
      function (code, id, options) {
        return isKept(id) ? undefined : transform.call(this, code, id, options);
      },
  );
