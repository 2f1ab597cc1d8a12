import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { readField } from '../../../addons/api/read-field.ts';

/** The default export of a module that the folder `dir` can see, whether it is CommonJS or not. */
export async function importFrom(dir: string, name: string): Promise<unknown> {
  const file = createRequire(`${dir}/package.json`).resolve(name);
  const exported: unknown = (await import(pathToFileURL(file).href)).default;
  return readField(exported, 'default') ?? exported;
}
