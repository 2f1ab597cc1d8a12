import type { Stats } from 'node:fs';
import type { ServerOptions, UserConfig } from 'vite';
import { isInside, toPosix } from '../../../../server/system/paths.ts';

/** Where the backup watcher does not run, nothing would find the changes made in the meantime. */
const canHold = (watch: ServerOptions['watch']) =>
  process.platform !== 'darwin' &&
  !process.env.CHOKIDAR_USEPOLLING &&
  watch !== null &&
  !watch?.usePolling &&
  !watch?.awaitWriteFinish;

/**
 * Keeps Vite's watcher out of the project's folders at first. It looks at every file in them, and
 * would do that just while the first story loads. Hidden folders and the root's own files are watched.
 */
export class HeldFolders {
  private readonly root: string;
  private readonly folders = new Set<string>();
  private isHolding = false;

  constructor(root: string) {
    this.root = root;
  }

  /** What to add to a config. */
  hold({ server }: UserConfig): UserConfig {
    this.isHolding = canHold(server?.watch);
    return this.isHolding ? { server: { watch: { ignored: [this.isIgnored] } } } : {};
  }

  /** Whether the watcher has not been looking at a file. */
  covers(file: string): boolean {
    return this.isHolding && this.findPath(file).includes('/');
  }

  /** Returns the folders that the watcher has yet to be given. */
  release(): string[] {
    this.isHolding = false;
    return [...this.folders];
  }

  /** The path from the root. It is empty outside the root, and for what is hidden in it. */
  private findPath(file: string): string {
    const path = isInside(this.root, file) ? file.slice(this.root.length + 1) : '';
    return path.startsWith('.') ? '' : path;
  }

  private readonly isIgnored = (given: string, stats?: Stats): boolean => {
    if (!this.isHolding) return false;
    const path = this.findPath(toPosix(given));
    if (path.includes('/')) return true;
    if (!path || !stats?.isDirectory()) return false;
    this.folders.add(given);
    return true;
  };
}
