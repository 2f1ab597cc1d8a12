import type { Plugin } from 'vite';
import { wrapHook } from './wrap-hook.ts';

export interface CompiledStyle {
  /** Plain CSS, as it goes into a site. */
  css: string;
  /** What each plugin that changed the text gave as its source map, if anything. */
  maps: unknown[];
  /** What a plugin loaded in the place of a file, as for the `<style>` of a component. */
  loaded?: { code: string; map?: unknown };
}

/** The plugin that takes a stylesheet out of its module, and leaves a script there. */
const LAST_STEP = 'vite:css-post';

/**
 * Follows stylesheets through the plugins. A bundler's combined map would not do: it needs the
 * scripts' maps turned on, and takes a plugin that gives no map for one that moved nothing.
 * @param onCompiled Returns the text that goes into the site.
 */
export function watchStyleSteps(
  plugins: readonly Plugin[],
  isStylesheet: (id: string) => boolean,
  onCompiled: (id: string, style: CompiledStyle) => string,
): void {
  const steps = new Map<string, unknown[]>();
  const loads = new Map<string, CompiledStyle['loaded']>();
  for (const plugin of plugins) {
    wrapHook(
      plugin,
      'load',
      (load) =>
        function (id, options) {
          const loading = load.call(this, id, options);
          if (!id.includes('?') || !isStylesheet(id)) return loading;
          return Promise.resolve(loading).then((result) => {
            if (result) loads.set(id, typeof result === 'string' ? { code: result } : result);
            return result ?? undefined;
          });
        },
    );
    wrapHook(
      plugin,
      'transform',
      (transform) =>
        function (css, id, options) {
          if (!isStylesheet(id)) return transform.call(this, css, id, options);
          const maps = steps.get(id) ?? [];
          steps.set(id, maps);
          if (plugin.name === LAST_STEP)
            return transform.call(
              this,
              onCompiled(id, { css, maps: [...maps], loaded: loads.get(id) }),
              id,
              options,
            );
          return Promise.resolve(transform.call(this, css, id, options)).then((result) => {
            const { code = css, map = undefined } =
              typeof result === 'string' ? { code: result } : (result ?? {});
            if (code !== css) maps.push(map);
            return result ?? undefined;
          });
        },
    );
  }
}
