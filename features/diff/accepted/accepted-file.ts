import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { toRealPath } from '../../../server/system/paths.ts';
import { readText } from '../../../server/system/read-text.ts';
import { UserError } from '../../../server/system/user-error.ts';
import {
  type AcceptedChange,
  formatAcceptedChanges,
  parseAcceptedChanges,
} from '../../../stories/protocol/accepted-changes.ts';

const MAX_SHOWN_PROBLEMS = 5;
/** A write takes a moment, so a draft of this age is from a process that was killed. */
const ABANDONED_MS = 3000;

/** The changes in a project's file. It throws if the file has a line that it does not understand. */
export function readAcceptedFile(file: string): AcceptedChange[] {
  let text: string;
  try {
    ({ text } = readText(file));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw new UserError(`${file} could not be read.`, error);
  }
  const { changes, problems } = parseAcceptedChanges(text);
  if (!problems.length) return changes;
  const lines = problems
    .slice(0, MAX_SHOWN_PROBLEMS)
    .map(({ line, message }) => `${file}:${line}: ${message}`);
  throw new UserError(
    ['the accepted changes cannot be read, so their file is left as it is.', ...lines].join('\n'),
  );
}

/** Only one process at a time can create the draft, so it is the lock too. */
async function createDraft(draft: string): Promise<void> {
  for (;;) {
    try {
      return closeSync(openSync(draft, 'wx'));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    const since = statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - since) > ABANDONED_MS) rmSync(draft, { force: true });
    else await sleep(20);
  }
}

/** Replaces the file in one step. `change` gets what the file holds at that moment. */
export async function updateAcceptedFile(
  file: string,
  change: (changes: AcceptedChange[]) => AcceptedChange[],
): Promise<void> {
  // A link stays a link.
  const target = toRealPath(file);
  const draft = `${target}.lock`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    await createDraft(draft);
    try {
      const changes = change(readAcceptedFile(file));
      if (!changes.length && !existsSync(target)) return rmSync(draft);
      writeFileSync(draft, formatAcceptedChanges(changes), { flush: true });
      renameSync(draft, target);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`${file} could not be written.`, error);
  }
}
