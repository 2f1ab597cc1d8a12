import { type FSWatcher, lstatSync, readdirSync, type Stats, statSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { isSince } from '../../../../server/system/file-stamps.ts';

export type FileEvent = 'add' | 'change' | 'unlink';

export interface BackupOptions {
  /** Changes from this time on count, in milliseconds since 1970. */
  since: number;
  isIgnored(path: string, stats: Stats): boolean;
  /** Called for a change that `note` was not told of. */
  onMissed(event: FileEvent, file: string): void;
}

/** The other watcher's time to report first. It holds back a removal for 100 ms. */
const GRACE_MS = 150;
/** The first scan is spread out, so that the server still answers in a large project. */
const SCANNED_PER_MS = 10;

/** Hidden files and folders, and editors' copies. */
const SKIPPED = /^\.|~$/;

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    // The path has gone or may not be read, or the system has no watches left, which Vite reports.
    return undefined;
  }
}

const toVersion = ({ mtimeMs, size }: Stats) => `${mtimeMs} ${size}`;

/**
 * Finds the changes that Vite's watcher misses. That one drops a file's second change within 50 ms,
 * reads a folder before it watches it, and never watches a folder that was quickly made anew.
 */
export class BackupWatcher {
  private readonly options: BackupOptions;
  private readonly versions = new Map<string, string>();
  private readonly folders = new Map<string, { watcher?: FSWatcher; children: Set<string> }>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private roots = new Set<string>();

  constructor(options: BackupOptions) {
    this.options = options;
  }

  /** Takes a report of the other watcher's, and looks at the file again soon. */
  note(event: FileEvent, file: string): void {
    const stats = event === 'unlink' ? undefined : attempt(() => statSync(file));
    if (event === 'unlink') this.versions.delete(file);
    else this.versions.set(file, stats ? toVersion(stats) : 'gone');
    this.lookSoon(file);
  }

  /** Watches these folders, which may be hidden, and all below them but links to folders. */
  watch(roots: string[]): void {
    this.roots = new Set(roots);
    for (const root of this.roots) this.readFolder(root, true);
  }

  close(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    for (const { watcher } of this.folders.values()) watcher?.close();
  }

  private lookSoon(path: string, isFirstScan = false): void {
    clearTimeout(this.timers.get(path));
    const delay = GRACE_MS + (isFirstScan ? Math.floor(this.timers.size / SCANNED_PER_MS) : 0);
    this.timers.set(
      path,
      setTimeout(() => this.look(path, isFirstScan), delay),
    );
  }

  private look(path: string, isFirstScan: boolean): void {
    this.timers.delete(path);
    const stats = attempt(() => statSync(path));
    if (stats && this.options.isIgnored(path, stats)) return;
    this.folders.get(dirname(path))?.children[stats ? 'add' : 'delete'](path);
    this.compareFile(path, stats?.isFile() ? stats : undefined, isFirstScan);
    const isFolder = stats?.isDirectory() && attempt(() => lstatSync(path))?.isDirectory();
    if (isFolder) this.readFolder(path, isFirstScan);
    else this.dropFolder(path);
  }

  private compareFile(file: string, stats: Stats | undefined, isFirstScan: boolean): void {
    const { since, onMissed } = this.options;
    const before = this.versions.get(file);
    if (!stats) {
      if (this.versions.delete(file)) onMissed('unlink', file);
      return;
    }
    const version = toVersion(stats);
    this.versions.set(file, version);
    if (before ? before !== version : !isFirstScan || isSince(stats.ctimeMs, since))
      onMissed(before ? 'change' : 'add', file);
  }

  private readFolder(folder: string, isFirstScan: boolean): void {
    // It may be another folder of the same name.
    this.dropFolder(folder);
    const lookAt = (name: string, isScan = false) => {
      const path = join(folder, name);
      if (!SKIPPED.test(name) || this.roots.has(path)) this.lookSoon(path, isScan);
    };
    const onEvent = (event: string, name: string | null) => {
      // Windows also calls a folder changed when a file in it has.
      if (name && (event === 'rename' || !this.folders.has(join(folder, name)))) lookAt(name);
    };
    // Watched before it is read, so that no file can come in between.
    const watcher = attempt(() => watch(folder, onEvent));
    watcher?.on('error', () => watcher.close());
    this.folders.set(folder, { watcher, children: new Set() });
    for (const name of attempt(() => readdirSync(folder)) ?? []) lookAt(name, isFirstScan);
  }

  private dropFolder(folder: string): void {
    const { watcher, children = [] } = this.folders.get(folder) ?? {};
    this.folders.delete(folder);
    watcher?.close();
    for (const child of children) this.lookSoon(child);
  }
}
