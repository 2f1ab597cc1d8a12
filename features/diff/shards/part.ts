// A shard's result, as a folder that holds part.json and the pictures.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashText } from '../../../server/system/hash-text.ts';
import { UserError } from '../../../server/system/user-error.ts';
import type { AcceptedChange } from '../../../stories/protocol/accepted-changes.ts';
import { DIFF_REPORT_VERSION, type DiffReport } from '../../../stories/protocol/diff-report.ts';
import type { History } from '../accepted/acceptance.ts';
import type { CompareRequest } from '../types.ts';

const VERSION = 1;
export const PART_FILE = 'part.json';

export type Shard = NonNullable<CompareRequest['shard']>;

export interface Part {
  shard: Shard;
  /** The commit that was checked out, where there is git. */
  head?: string;
  options: Pick<CompareRequest, 'all' | 'each' | 'only'>;
  report: DiffReport;
  history: History;
  accepted: AcceptedChange[];
}

interface Content extends Part {
  /** The digest of each picture's file, by its name. */
  files: Record<string, string>;
}

const hash = (data: string | Buffer) => hashText(data, 64);

const getPartDir = (dir: string, { index, count }: Shard) => join(dir, `diff-${index}-of-${count}`);

const listFiles = ({ stories }: DiffReport) =>
  stories
    .flatMap(({ shots }) => shots)
    .flatMap(({ base, head, difference }) => [
      base?.image,
      base?.layout,
      head?.image,
      head?.layout,
      difference,
    ])
    .filter((name) => name !== undefined);

export function removePart(dir: string, shard: Shard): void {
  const partDir = getPartDir(dir, shard);
  if (existsSync(partDir)) rmSync(partDir, { recursive: true });
}

/** Writes the part into a folder of its own under `dir`, and returns that. */
export function writePart(dir: string, part: Part, picturesDir: string): string {
  const partDir = getPartDir(dir, part.shard);
  try {
    mkdirSync(partDir, { recursive: true });
    writeFileSync(join(dir, '.gitignore'), '*\n');
    const content: Content = { ...part, files: {} };
    for (const name of new Set(listFiles(part.report))) {
      const bytes = readFileSync(join(picturesDir, name));
      writeFileSync(join(partDir, name), bytes);
      content.files[name] = hash(bytes);
    }
    const digest = hash(JSON.stringify(content));
    writeFileSync(join(partDir, PART_FILE), JSON.stringify({ version: VERSION, digest, content }));
  } catch (error) {
    throw new UserError(`${partDir} could not be written.`, error);
  }
  return partDir;
}

/** Reads a part, and copies its pictures into `picturesDir`. */
export function readPart(partDir: string, picturesDir: string): Part {
  const damaged = (problem: string) =>
    new UserError(
      `the shard in ${partDir} is damaged: ${problem}. Copy its whole folder again, or run it again.`,
    );
  const read = (name: string) => {
    try {
      return readFileSync(join(partDir, name));
    } catch {
      throw damaged(`${name} is missing, or cannot be read`);
    }
  };
  const text = read(PART_FILE).toString();
  let saved: { version?: unknown; digest?: unknown; content?: Content };
  try {
    saved = Object(JSON.parse(text));
  } catch {
    throw damaged(`${PART_FILE} is not JSON`);
  }
  const { version, digest, content } = saved;
  const isIntact = content && digest === hash(JSON.stringify(content));
  const isForeign = typeof version === 'number' && version !== VERSION;
  if (isForeign || (isIntact && content.report.version !== DIFF_REPORT_VERSION)) {
    throw new UserError(
      `the shard in ${partDir} is from another version of previewkit. Use the same one for the shards and the merge.`,
    );
  }
  if (!isIntact) throw damaged(`${PART_FILE} is not as it was written`);
  for (const name of new Set(listFiles(content.report))) {
    if (!/^\w[\w.-]*$/.test(name)) throw damaged(`"${name}" is not a picture's name`);
    const bytes = read(name);
    if (hash(bytes) !== content.files[name]) throw damaged(`${name} is not as it was written`);
    writeFileSync(join(picturesDir, name), bytes);
  }
  return content;
}
