import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { StaticDir } from '../../../../server/project/static-dirs.ts';
import { isInside, toPosix, toRealPath } from '../../../../server/system/paths.ts';
import { UserError } from '../../../../server/system/user-error.ts';
import { listSome } from '../../../../stories/protocol/format-problem.ts';
import { FolderLock } from './folder-lock.ts';
import { replaceSite } from './replace-site.ts';
import { removeAll } from './site-files.ts';
import { RECORD_FILE, readRecord } from './site-record.ts';
import { looksLikeSite } from './unrecorded-site.ts';

/** What a folder that is set up for a host has before its first build. */
const isForHost = (name: string) => name.startsWith('.') || name === 'CNAME';

/** The real path, also of a folder that is yet to be made. */
const locate = (path: string): string =>
  existsSync(path) || dirname(path) === path
    ? toRealPath(path)
    : `${locate(dirname(path)).replace(/\/$/, '')}/${basename(path)}`;

/** The folder that a site is built into. It may also hold files of the user's. */
export class OutputFolder {
  private readonly dir: string;
  private readonly shown: string;
  private readonly report: (notices: string[]) => void;
  private readonly lock: FolderLock;

  constructor(dir: string, shown: string, report: (notices: string[]) => void) {
    this.dir = dir;
    this.shown = shown;
    this.report = report;
    this.lock = new FolderLock(dir);
  }

  /** Where the site is written before it takes the earlier one's place. */
  get draft(): string {
    return this.lock.draft;
  }

  /** Refuses a folder that is not meant for a site. */
  check(sources: StaticDir[]): void {
    const { dir, shown } = this;
    const real = locate(dir);
    const overlap = sources.find(({ from }) =>
      [from, toRealPath(from)].some((each) => isInside(each, real) || isInside(real, each)),
    );
    if (overlap) {
      throw new UserError(
        `${shown} overlaps the static folder ${overlap.from}. Choose another with -o.`,
      );
    }
    if (!existsSync(dir)) return;
    if (!statSync(dir).isDirectory()) throw new UserError(`${shown} is a file, not a folder.`);
    if (isInside(real, toRealPath(toPosix(process.cwd()))))
      throw new UserError(`${shown} holds the project itself. Choose another folder with -o.`);
    // In this order, since another build may be at work, and it writes its record first.
    const names = readdirSync(dir).filter((name) => !isForHost(name));
    const record = readRecord(dir, shown);
    if (!names.length || Array.isArray(record) || looksLikeSite(dir)) return;
    const damage = record === 'damaged' ? ` Its ${RECORD_FILE} is damaged.` : '';
    throw new UserError(
      `${shown} holds files that are not from an earlier build: ${listSome(names)}.${damage} Empty it, or choose another folder with -o.`,
    );
  }

  /** Waits for any other build to finish with the folder, and starts an empty draft. */
  startDraft(): Promise<void> {
    return this.explain(async () => {
      const waiting = `another build is writing to ${this.shown}, so this one waits.`;
      await this.lock.acquire(() => this.report([waiting]));
      await removeAll(this.draft);
      mkdirSync(this.draft);
    });
  }

  publish(): Promise<void> {
    return this.explain(async () => {
      if (!this.lock.renew()) {
        throw new UserError(
          `another build took over ${this.shown}, or it was emptied meanwhile. Build again.`,
        );
      }
      this.report(await replaceSite(this.dir, this.draft, this.shown));
    });
  }

  close(): Promise<void> {
    return this.lock.release();
  }

  /** A full disk or a lack of rights is no fault of ours, and needs no stack. */
  private explain(write: () => Promise<void>): Promise<void> {
    return write().catch((error: NodeJS.ErrnoException) => {
      throw error.syscall ? new UserError(`${this.shown} could not be written.`, error) : error;
    });
  }
}
