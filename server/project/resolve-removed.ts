import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getPackageName, isBareImport } from '../system/packages.ts';
import { toPosix } from '../system/paths.ts';

const HOOK = 'previewkit.resolveRemoved';
/** `require.resolve(` and `import.meta.resolve(`, with their usual variants. */
const RESOLVE_CALL =
  /(?<![\w$.])([\w$]*[rR]equire|import\.meta|createRequire\([^()]*\))\.resolve(?=\()/g;

type Resolve = (specifier: string, ...rest: unknown[]) => string;

function forgive(file: string, givesUrl: boolean, resolve: Resolve): Resolve {
  return (specifier, ...rest) => {
    try {
      return resolve(specifier, ...rest);
    } catch (error) {
      const name = toPosix(specifier);
      // Only a package's own name: a file of a removed package really is missing.
      const isPackage = getPackageName(name) === name.replace(/\/package\.json$/, '');
      if (!(isBareImport(name) && isPackage && name.includes('storybook'))) throw error;
      const path = join(dirname(file), 'node_modules', name);
      return givesUrl ? pathToFileURL(path).href : path;
    }
  };
}

/**
 * The source of a config file, changed so that it can still resolve a Storybook package that was
 * removed. A `getAbsolutePath` helper does that for each addon. It gets a path that tells the name.
 */
export function withRemovedPackages(code: string, file: string): string {
  Reflect.set(globalThis, Symbol.for(HOOK), forgive);
  return code.replace(RESOLVE_CALL, (call, owner) => {
    const args = [JSON.stringify(file), owner === 'import.meta', `(...args) => ${call}(...args)`];
    return `globalThis[Symbol.for('${HOOK}')](${args.join(', ')})`;
  });
}
