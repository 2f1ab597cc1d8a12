import { readField } from '../../../addons/api/read-field.ts';
import { importFrom } from '../../../server/system/import-from.ts';

/** The default export of a module that the folder `dir` can see, whether it is CommonJS or not. */
export async function importDefault(dir: string, name: string): Promise<unknown> {
  const { default: exported } = await importFrom<{ default?: unknown }>(dir, name);
  return readField(exported, 'default') ?? exported;
}
