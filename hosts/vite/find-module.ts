import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The file that code in `dir` gets for a specifier, by Node's rules. */
export function findModule(specifier: string, dir: string): string | undefined {
  try {
    return createRequire(join(dir, 'index.js')).resolve(specifier);
  } catch {
    return undefined;
  }
}
