import type { Plugin } from 'vite';
import type { UserValue } from '../../channel/events.ts';

type Handler = (this: UserValue, ...args: UserValue[]) => UserValue;

/**
 * Replaces the handler of another plugin's hook, and keeps the hook's order and filter. The plugin is
 * changed in place, because it may be an instance of a class, or look itself up.
 */
export function wrapHook(
  plugin: Plugin,
  name: 'resolveId' | 'transform',
  wrap: (handler: Handler) => Handler,
): Plugin {
  const hook = plugin[name];
  if (typeof hook === 'function') plugin[name] = wrap(hook);
  else if (hook) plugin[name] = { ...hook, handler: wrap(hook.handler) } as UserValue;
  return plugin;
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
