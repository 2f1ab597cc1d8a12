import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Site } from '../sides/types.ts';

/** A JSON file that the build left in a site. One that is missing, damaged or of another version is none. */
export function readSiteFile<Data extends { version: number }>(
  { dir }: Site,
  name: string,
  version: Data['version'],
): Data | undefined {
  try {
    const data: Data = JSON.parse(readFileSync(join(dir, name), 'utf8'));
    return data.version === version ? data : undefined;
  } catch {
    return undefined;
  }
}
