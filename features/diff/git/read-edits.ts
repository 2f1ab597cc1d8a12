import { closeSync, lstatSync, openSync, readFileSync, readlinkSync, readSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { hashText } from '../../../server/system/hash-text.ts';
import { toPosix } from '../../../server/system/paths.ts';
import { decodeText } from '../../../server/system/read-text.ts';
import { UserError } from '../../../server/system/user-error.ts';
import type { Edit } from '../sides/types.ts';
import type { Change } from './list-changes.ts';
import { readBlobs } from './read-blobs.ts';
import { readGit } from './run-git.ts';

const MEGABYTE = 1024 * 1024;
/** A larger file is listed without its lines. */
const MAX_EDIT_MEGABYTES = 1;
/** Further files are listed without their lines. */
const MAX_EDITS_WITH_LINES = 2000;
/** Of a larger file, only the size and the two ends are read. */
const MAX_HASHED_MEGABYTES = 32;

const BATCH_SIZE = 250;

function readBounded(file: string): Buffer {
  const stats = lstatSync(file);
  if (stats.isSymbolicLink()) return Buffer.from(toPosix(readlinkSync(file)));
  if (stats.size <= MAX_HASHED_MEGABYTES * MEGABYTE) return readFileSync(file);
  const ends = Buffer.alloc(2 * MEGABYTE);
  const descriptor = openSync(file, 'r');
  readSync(descriptor, ends, 0, MEGABYTE, 0);
  readSync(descriptor, ends, MEGABYTE, MEGABYTE, stats.size - MEGABYTE);
  closeSync(descriptor);
  return Buffer.concat([Buffer.from(`\0${stats.size}`), ends]);
}

function readWorkingFile({ file, path }: Change): Buffer | undefined {
  try {
    return file === undefined ? undefined : readBounded(file);
  } catch (error) {
    // An editor's scratch file may be gone already.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new UserError(
      `${path} could not be read. Make it readable, or have git ignore it.`,
      error,
    );
  }
}

const isBinary = (bytes: Buffer) => bytes.subarray(0, 8000).includes(0);

const hash = (data: string | Buffer) => hashText(data, 64);

const hashContent = (bytes: Buffer) =>
  hash(isBinary(bytes) ? bytes : bytes.toString('latin1').replaceAll('\r\n', '\n'));

function toText(bytes: Buffer | undefined): string | undefined {
  if (!bytes?.length) return '';
  if (isBinary(bytes) || bytes.length > MAX_EDIT_MEGABYTES * MEGABYTE) return undefined;
  return decodeText(bytes)
    .text.replaceAll('\r\n', '\n')
    .replace(/(?<!\n)$/, '\n');
}

interface Versions {
  edit: Edit;
  base: string;
  head: string;
}

/** Has git compare copies that are named by number, so no name or attribute can shape its output. */
async function addLines(all: Versions[], dir: string): Promise<void> {
  for (const side of ['base', 'head'] as const) {
    await mkdir(join(dir, side), { recursive: true });
    for (const [index, each] of all.entries())
      await writeFile(join(dir, side, `${index}`), each[side]);
  }
  const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '--no-renames', '--text'];
  const exact = ['--unified=0', '--inter-hunk-context=0', '--diff-algorithm=myers'];
  const patch = await readGit({ dir }, ['diff', '--no-index', ...plain, ...exact, 'base', 'head'], {
    allowedCode: 1,
  });
  for (const part of `\n${patch}`.split('\ndiff --git ').slice(1)) {
    const edit = all[Number(/\/(\d+)\n/.exec(part)?.[1])]?.edit;
    for (const hunk of part.split('\n@@ ').slice(1)) {
      const [header = '', ...lines] = hunk.split('\n');
      const [, removedAt, addedAt] = /^-(\d+)\S* \+(\d+)/.exec(header) ?? [];
      const next = { '-': Number(removedAt), '+': Number(addedAt) };
      for (const line of lines) {
        const [sign, text] = [line[0], line.slice(1)];
        if (sign === '-' || sign === '+')
          edit?.[sign === '+' ? 'added' : 'removed'].push({ line: next[sign]++, text });
      }
    }
  }
}

function* inBatches(changes: Change[]) {
  for (const repository of new Set(changes.map((change) => change.repository))) {
    const own = changes.filter((change) => change.repository === repository);
    for (let start = 0; start < own.length; start += BATCH_SIZE)
      yield { repository, batch: own.slice(start, start + BATCH_SIZE) };
  }
}

/** The lines and the digest of each change. `scratch` is a folder to work in. */
export async function readEdits(
  changes: Change[],
  { root, cwd, scratch }: { root: string; cwd: string; scratch: string },
): Promise<Edit[]> {
  const edits: Edit[] = [];
  const texts: Versions[] = [];
  for (const { repository, batch } of inBatches(changes)) {
    const ids = batch.flatMap(({ baseId }) => baseId ?? []);
    const blobs = await readBlobs(repository, ids, MAX_EDIT_MEGABYTES * MEGABYTE);
    for (const change of batch) {
      const { baseId = '', path } = change;
      const [before, after] = [blobs.get(baseId), readWorkingFile(change)];
      const digest = hash(
        `${before ? hashContent(before) : baseId} ${after && hashContent(after)}`,
      );
      const file = toPosix(relative(cwd, join(root, path)));
      const edit = { file, digest: digest.slice(0, 16), added: [], removed: [] };
      edits.push(edit);
      if (texts.length >= MAX_EDITS_WITH_LINES || (baseId && !before)) continue;
      const [base, head] = [toText(before), toText(after)];
      if (base !== undefined && head !== undefined) texts.push({ edit, base, head });
    }
  }
  if (texts.length) await addLines(texts, scratch);
  return edits;
}
