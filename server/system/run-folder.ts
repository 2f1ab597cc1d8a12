import { lstatSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toRealPath } from './paths.ts';
import { isRunning, MACHINE } from './processes.ts';
import { UserError } from './user-error.ts';
import { withCleanUp } from './with-clean-up.ts';

const PREFIX = 'previewkit-sides-';
/** A process id says nothing about another machine, and may have been given to another program. */
const STALE_MS = 24 * 60 * 60 * 1000;

const REMOVAL = { recursive: true, force: true, maxRetries: 3 };

/** Follows no link. What cannot be removed now is removed by a later run. */
export const removeFolder = (dir: string): Promise<void> => rm(dir, REMOVAL).catch(() => {});

/** A new folder in `parent`, which only this user can read, and whose name tells its process. */
export const createOwnedFolder = (parent: string): string =>
  toRealPath(mkdtempSync(join(parent, `${PREFIX}${MACHINE}-${process.pid}-`)));

/** Removes the folders in `parent` whose process has ended. */
export async function removeLeftovers(parent: string): Promise<void> {
  for (const name of readdirSync(parent).filter((each) => each.startsWith(PREFIX))) {
    const [machine, pid] = name.slice(PREFIX.length).split('-');
    const stats = lstatSync(join(parent, name), { throwIfNoEntry: false });
    if (!stats?.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) continue;
    const hasEnded = machine === MACHINE && !isRunning(Number(pid));
    if (hasEnded || Date.now() - stats.mtimeMs > STALE_MS) await removeFolder(join(parent, name));
  }
}

export interface RunFolder {
  dir: string;
  /** Ends the processes that work in the folder. */
  stopper: AbortController;
  close(): Promise<void>;
}

/** The folder for all that one run makes. It is outside `node_modules`, which Vite's plugins skip. */
export function createRunFolder(): RunFolder {
  let dir: string;
  try {
    dir = createOwnedFolder(tmpdir());
  } catch (error) {
    throw new UserError(
      `no folder could be made in ${tmpdir()}. Set TMPDIR to a folder that you can write to.`,
      error,
    );
  }
  const swept = removeLeftovers(tmpdir()).catch(() => {});
  const stopper = new AbortController();
  const removeNow = () => {
    process.off('exit', removeNow);
    stopper.abort();
    try {
      rmSync(dir, REMOVAL);
    } catch {
      // A build may still be writing there. The next run removes the rest.
    }
  };
  let release = () => {};
  const closed = new Promise<void>((resolve) => {
    release = resolve;
  });
  process.on('exit', removeNow);
  const cleanedUp = withCleanUp(() => closed, removeNow);
  return {
    dir,
    stopper,
    async close() {
      await Promise.all([swept, removeFolder(dir)]);
      release();
      await cleanedUp;
    },
  };
}
