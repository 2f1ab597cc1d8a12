import type { Plugin } from 'vite';
import { count } from '../../../../addons/api/text.ts';
import { getDistDir } from '../../../../server/system/own-package.ts';

/**
 * A site has no use for "use client", and each of those warnings brings one about a source map. Our
 * own code imports React late where a page may have none. A plugin's time says how busy the
 * machine is.
 */
const HARMLESS = [
  'MODULE_LEVEL_DIRECTIVE',
  'SOURCEMAP_ERROR',
  'INEFFECTIVE_DYNAMIC_IMPORT',
  'PLUGIN_TIMINGS',
];
const SHOWN_OF_A_KIND = 3;

/** Prints the bundler's first few warnings of each kind, and counts the rest. */
export function warningsPlugin(): Plugin {
  const counts = new Map<string, number>();
  // The user can do nothing about a module that we import late, and another file at once.
  const ownImport = `is dynamically imported by ${getDistDir()}`;
  return {
    name: 'previewkit:warnings',
    onLog(level, { code, message }) {
      if (level !== 'warn' || !code) return undefined;
      if (HARMLESS.includes(code) || message.includes(ownImport)) return false;
      const seen = (counts.get(code) ?? 0) + 1;
      counts.set(code, seen);
      // Vite drops these itself.
      if (['CIRCULAR_DEPENDENCY', 'THIS_IS_UNDEFINED'].includes(code)) counts.delete(code);
      return seen > SHOWN_OF_A_KIND ? false : undefined;
    },
    closeBundle() {
      for (const [code, seen] of counts) {
        if (seen > SHOWN_OF_A_KIND)
          console.warn(`previewkit: ${count(seen - SHOWN_OF_A_KIND, `more ${code} warning`)}.`);
      }
    },
  };
}
