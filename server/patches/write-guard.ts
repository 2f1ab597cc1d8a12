import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, parse, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toPosix } from '../system/paths.ts';

export type Change = 'write' | 'remove';

/** The functions of `node:fs` that change files, with what they do to each of their arguments. */
const CHANGES: Record<string, (Change | undefined)[]> = {
  appendFile: ['write'],
  copyFile: [undefined, 'write'],
  cp: [undefined, 'write'],
  createWriteStream: ['write'],
  link: [undefined, 'write'],
  mkdir: ['write'],
  open: ['write'],
  rename: ['remove', 'write'],
  rm: ['remove'],
  rmdir: ['remove'],
  symlink: [undefined, 'write'],
  truncate: ['remove'],
  unlink: ['remove'],
  writeFile: ['write'],
  // These follow a copy, and would fail on a file that was never written.
  chmod: ['write'],
  utimes: ['write'],
};

const toStandIn = (scratch: string, path: string) =>
  join(scratch, path.slice(parse(path).root.length));

const opensForWriting = (flags: unknown) =>
  typeof flags === 'number'
    ? (flags & (fs.constants.O_WRONLY | fs.constants.O_RDWR)) !== 0
    : typeof flags === 'string' && /[wa+]/.test(flags);

/**
 * Keeps the project's plugins from changing files where `isAllowed` says no. Many write to a fixed
 * place, such as `dist`, and Vite has no setting to stop them. Their changes go to a scratch folder
 * instead, so that they carry on as if all went well.
 */
export class WriteGuard {
  /** The paths that were kept as they were. */
  readonly protectedPaths = new Set<string>();
  private readonly isAllowed: (path: string, change: Change) => boolean;
  private readonly originals = { ...fs };
  private readonly restorers: (() => void)[] = [];
  private scratch: string | undefined;

  /** Has to start before the plugins load, because they may keep the functions that they import. */
  constructor(isAllowed: (path: string, change: Change) => boolean) {
    this.isAllowed = isAllowed;
    for (const name of Object.keys(CHANGES)) {
      this.wrap(fs, name, name);
      this.wrap(fs, `${name}Sync`, name);
      this.wrap(fs.promises, name, name);
    }
    syncBuiltinESMExports();
  }

  close(): void {
    for (const restore of this.restorers) restore();
    syncBuiltinESMExports();
    if (this.scratch) fs.rmSync(this.scratch, { recursive: true, force: true });
  }

  /** Where the changes to a path went, if it was kept as it was. */
  findStandIn(path: string): string | undefined {
    return this.scratch && this.protectedPaths.has(path)
      ? toStandIn(this.scratch, path)
      : undefined;
  }

  private wrap(owner: object, key: string, name: string): void {
    const original: unknown = Reflect.get(owner, key);
    if (typeof original !== 'function') return;
    const guard = (args: unknown[]) =>
      name === 'open' && !opensForWriting(args[1])
        ? args
        : args.map((arg, index) => this.divert(arg, name, CHANGES[name]?.[index]));
    const guarded = new Proxy(original, {
      apply: (target, self, args) => Reflect.apply(target, self, guard(args)),
    });
    Reflect.set(owner, key, guarded);
    this.restorers.push(() => Reflect.set(owner, key, original));
  }

  private divert(arg: unknown, name: string, change: Change | undefined): unknown {
    const given = arg instanceof URL ? fileURLToPath(arg) : Buffer.isBuffer(arg) ? `${arg}` : arg;
    if (!change || typeof given !== 'string') return arg;
    const path = resolve(given);
    if (this.scratch && path.startsWith(this.scratch)) return arg;
    if (this.isAllowed(toPosix(path), change)) return arg;
    const { existsSync, lstatSync, mkdirSync, mkdtempSync, copyFileSync } = this.originals;
    const stats = lstatSync(path, { throwIfNoEntry: false });
    // To make a folder that is there changes nothing.
    if (name === 'mkdir' && stats) return arg;

    this.scratch ??= mkdtempSync(join(tmpdir(), 'previewkit-'));
    const standIn = toStandIn(this.scratch, path);
    mkdirSync(dirname(standIn), { recursive: true });
    const needsOriginal = change === 'remove' || name === 'chmod' || name === 'utimes';
    if (needsOriginal && stats && !existsSync(standIn)) {
      if (stats.isFile()) copyFileSync(path, standIn);
      else mkdirSync(standIn);
    }
    if (name !== 'mkdir' && (stats || change === 'write')) this.protectedPaths.add(toPosix(path));
    return standIn;
  }
}
