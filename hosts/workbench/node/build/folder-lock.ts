import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning, MACHINE } from '../../../../server/system/processes.ts';
import { removeAll, removeIfEmpty } from './site-files.ts';

const LOCK = '.previewkit-lock-';
const DRAFT = '.previewkit-draft-';

/** Whether a path in an output folder belongs to the lock or the draft of some build. */
export const isWorkPath = (path: string): boolean =>
  [LOCK, DRAFT].some((start) => path.startsWith(start));

const RENEW_MS = 2000;
/** A process id says nothing about another machine, and may have been given to another program. */
const STALE_MS = 30_000;

/**
 * Lets one build at a time write to a folder. Each build makes a lock of its own and then looks for
 * others, so two can never both take over from one that was killed.
 */
export class FolderLock {
  /** Where this build writes its site first. It goes with the lock. */
  readonly draft: string;
  private readonly dir: string;
  private readonly id = `${MACHINE}-${process.pid}-${randomBytes(3).toString('hex')}`;
  private readonly file: string;
  /** The topmost folder that had to be made. */
  private made: string | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(dir: string) {
    this.dir = dir;
    this.draft = `${dir}/${DRAFT}${this.id}`;
    this.file = join(dir, LOCK + this.id);
  }

  /** Waits for the folder, and clears away what killed builds have left in it. */
  async acquire(onWait: () => void): Promise<void> {
    if (this.timer) return;
    while (!(await this.tryToLock())) {
      onWait();
      // By chance, or two that saw each other would do so for ever.
      await sleep(50 + Math.random() * 200);
    }
    this.timer = setInterval(() => this.renew(), RENEW_MS).unref();
    for (const id of this.listOthers(DRAFT)) await removeAll(join(this.dir, DRAFT + id));
  }

  /** Returns whether the lock is still held. A build that stood still for long may have lost it. */
  renew(): boolean {
    try {
      utimesSync(this.file, new Date(), new Date());
      return true;
    } catch {
      return false;
    }
  }

  /** Also removes the folder, if it was made for a build that failed. */
  async release(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    // What cannot be removed now is removed by the next build.
    for (const path of [this.draft, this.file]) await removeAll(path).catch(() => {});
    if (!this.made) return;
    let dir = this.dir;
    while (removeIfEmpty(dir) && dir.length > this.made.length) dir = dirname(dir);
  }

  private listOthers(prefix: string): string[] {
    return readdirSync(this.dir)
      .filter((name) => name.startsWith(prefix) && name !== prefix + this.id)
      .map((name) => name.slice(prefix.length));
  }

  private isHeldBy(id: string): boolean {
    const [machine, pid] = id.split('-');
    const stats = statSync(join(this.dir, LOCK + id), { throwIfNoEntry: false });
    const isFresh = !!stats && Math.abs(Date.now() - stats.mtimeMs) < STALE_MS;
    return isFresh && (machine !== MACHINE || isRunning(Number(pid)));
  }

  private async tryToLock(): Promise<boolean> {
    const made = mkdirSync(this.dir, { recursive: true });
    // On Windows, Node gives it with a prefix.
    this.made ??= made?.replace(/^\\\\\?\\/, '');
    writeFileSync(this.file, '');
    const others = this.listOthers(LOCK);
    const isFree = !others.some((id) => this.isHeldBy(id));
    for (const id of isFree ? others : [this.id]) await removeAll(join(this.dir, LOCK + id));
    return isFree;
  }
}
