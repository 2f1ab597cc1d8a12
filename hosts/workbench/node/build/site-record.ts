import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { UserError } from '../../../../server/system/user-error.ts';
import { patiently } from './site-files.ts';

/** In the output folder. It lists the files that builds wrote, and so may replace or remove. */
export const RECORD_FILE = '.previewkit-files.json';

const VERSION = 1;

/** Names at the top of an output folder that are never part of a site. */
export const isReserved = (path: string): boolean => /^\.(previewkit-|git(\/|$))/i.test(path);

const isPlainName = (name: string) =>
  !/^\.{0,2}$|\0/.test(name) && !(sep === '\\' && /[\\:]/.test(name));

const isSitePath = (path: unknown): path is string =>
  typeof path === 'string' && !isReserved(path) && path.split('/').every(isPlainName);

/** The files in a folder's record. One that names a path outside the site is not trusted at all. */
export function readRecord(dir: string, shown: string): string[] | 'missing' | 'damaged' {
  let record: { version?: unknown; files?: unknown };
  try {
    record = Object(JSON.parse(readFileSync(join(dir, RECORD_FILE), 'utf8').trim()));
  } catch (error) {
    if (error instanceof SyntaxError) return 'damaged';
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return 'missing';
    throw new UserError(`${RECORD_FILE} in ${shown} could not be read.`, error);
  }
  const { version, files } = record;
  if (typeof version === 'number' && version > VERSION) {
    throw new UserError(
      `${shown} was built by a newer previewkit: its ${RECORD_FILE} has version ${version}, and this one reads version ${VERSION}. Upgrade previewkit, or choose another folder with -o.`,
    );
  }
  return version === VERSION && Array.isArray(files) && files.every(isSitePath) ? files : 'damaged';
}

/** Replaces the record in one step, by way of the draft. */
export async function writeRecord(dir: string, draft: string, paths: string[]): Promise<void> {
  const record = { version: VERSION, files: [...new Set(paths)].sort() };
  const next = join(draft, RECORD_FILE);
  writeFileSync(next, `${JSON.stringify(record, null, 2)}\n`);
  await patiently(() => renameSync(next, join(dir, RECORD_FILE)));
}
