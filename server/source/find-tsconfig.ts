import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';

/** What was read for earlier files. It does not notice an edit, so it is for one go. */
export type TsconfigCache = Map<string, string>;

function listReferences({ path, config }: TsConfigResult, cache: TsconfigCache): TsConfigResult[] {
  return (config.references ?? [])
    .map((each) => resolve(dirname(path), each.path))
    .map((each) => (each.endsWith('.json') ? each : resolve(each, 'tsconfig.json')))
    .filter(existsSync)
    .map((each) => ({ path: each, config: parseTsconfig(each, cache) }));
}

/** The config for a file: the nearest, or the one among its `references` that includes the file. */
export function findTsconfig(
  file: string,
  cache: TsconfigCache = new Map(),
): TsConfigResult | undefined {
  try {
    const nearest =
      getTsconfig(dirname(file), 'tsconfig.json', cache) ??
      getTsconfig(dirname(file), 'jsconfig.json', cache);
    if (!nearest?.config.references) return nearest ?? undefined;
    const all = [...listReferences(nearest, cache), nearest];
    return all.find((each) => createFilesMatcher(each)(file)) ?? nearest;
  } catch {
    // An `extends` that is not installed. Relative imports and Vite's aliases still work.
    return undefined;
  }
}
