import { resolve } from 'node:path';
import type { UserConfig } from 'vite';
import { REACT_MODULES } from '../../server/vite/lent-react.ts';
import { mapStyles, setsStyleMaps } from '../../server/vite/map-styles.ts';
import { findModule } from './find-module.ts';
import { lendReact } from './lend-react.ts';

const PACKAGE_NAME = /^@?\w/;

/** What the plugin adds to the project's Vite config. */
export function createConfig(
  config: UserConfig,
  addonModules: string[],
  viteVersion?: string,
): UserConfig {
  const root = resolve(config.root ?? '.');
  const alias = addonModules.length ? lendReact(config, root) : [];
  // A linked package is left out, since it would lose its hot updates.
  const installed = addonModules.filter(
    (name) => PACKAGE_NAME.test(name) && findModule(name, root)?.includes('node_modules'),
  );
  const lent = alias.length ? REACT_MODULES : [];
  return {
    resolve: { alias },
    // Measure finds the line of a rule in these maps.
    ...(!setsStyleMaps(config) && mapStyles(viteVersion)),
    // Vite's scan cannot see an injected import, and would reload the page on finding it.
    optimizeDeps: { include: ['previewkit', 'previewkit/actions', ...installed, ...lent] },
  };
}
