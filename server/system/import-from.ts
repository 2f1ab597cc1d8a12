import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Imports a module as the folder `dir` sees it, and so the project's copy of a package. */
export const importFrom = <Module>(dir: string, specifier: string): Promise<Module> =>
  import(pathToFileURL(createRequire(join(dir, 'package.json')).resolve(specifier)).href);
