import type { Plugin } from 'vite';
import { toPosix } from '../system/paths.ts';
import { wrapHook } from './wrap-hook.ts';

/**
 * Collects, by stylesheet, the stylesheets that its `@import` and `@use` put into it. Those are no
 * modules, so the only sign of them is that the plugin which compiles it asks to watch them.
 */
export function watchStyleImports(
  plugins: readonly Plugin[],
  isStylesheet: (id: string) => boolean,
): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const plugin of plugins) {
    wrapHook(
      plugin,
      'transform',
      (transform) =>
        function (code, id, options) {
          if (!isStylesheet(id)) return transform.call(this, code, id, options);
          const addWatchFile = (file: string) => {
            // Tailwind also watches each source file that it takes class names from.
            if (isStylesheet(file)) found.set(id, (found.get(id) ?? new Set()).add(toPosix(file)));
            this.addWatchFile(file);
          };
          const context = new Proxy(this, {
            get(target, key) {
              const value = key === 'addWatchFile' ? addWatchFile : Reflect.get(target, key);
              return typeof value === 'function' ? value.bind(target) : value;
            },
          });
          return transform.call(context, code, id, options);
        },
    );
  }
  return found;
}
