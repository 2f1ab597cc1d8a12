import type { Stats } from 'node:fs';
import type { Vite } from '../../../../server/system/load-vite.ts';

/** Reads a watcher's `ignored`: globs, regular expressions and functions, but no `!` exceptions. */
export function createIgnoreTest(vite: Vite, ignored: unknown) {
  const rules = [ignored ?? []].flat();
  const patterns = rules.filter(
    (rule) => rule instanceof RegExp || (typeof rule === 'string' && !rule.startsWith('!')),
  ) as (string | RegExp)[];
  const isKept = vite.createFilter(null, patterns, { resolve: false });
  return (path: string, stats: Stats): boolean =>
    !isKept(path) || rules.some((rule) => typeof rule === 'function' && rule(path, stats));
}
