import {
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { isWorkspaceRoot } from '../../server/system/packages.ts';
import { isRunning } from '../../server/system/processes.ts';
import { readJson } from '../../server/system/read-manifest.ts';
import { UserError } from '../../server/system/user-error.ts';
import { writeWhole } from '../../server/system/write-whole.ts';

const VERSION = 1;

/** What an install puts into package.json, by name. */
export interface Changes {
  packages: string[];
  resolutions: string[];
}

interface Note {
  version: number;
  pid: number;
  /** The package manager's process, which goes on when only `init` is killed. */
  installer?: number;
  /** There are none until the copy is whole. */
  changes?: Changes;
}

const LOCKFILES = [
  ...['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
  ...['bun.lock', 'bun.lockb', 'deno.lock'],
];
/** What else a package manager writes at the root of a workspace. */
const STATE_FILES = [
  'pnpm-workspace.yaml',
  ...['.pnp.cjs', '.pnp.loader.mjs', '.pnp.data.json', '.yarn/install-state.gz'],
];
/** Folders in `node_modules` that belong to other tools, which may be running. */
const CACHES = ['.cache', '.vite'];

/** The folder whose lockfile covers a package. */
function findInstallRoot(dir: string): string {
  if (LOCKFILES.some((name) => existsSync(join(dir, name)))) return dir;
  for (let above = dir; above !== dirname(above); above = dirname(above))
    if (isWorkspaceRoot(above)) return above;
  return dir;
}

/** Package managers replace a package's files, but write their own records in place. */
const isWrittenInPlace = (name: string) => /^(\.|package\.json$|lock\.yaml$)/.test(name);

function linkOrCopy(from: string, to: string): void {
  try {
    if (!isWrittenInPlace(basename(from))) {
      linkSync(from, to);
      return;
    }
  } catch {
    // Another disk, or one that has no hard links.
  }
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
}

/** With hard links, which take little time and no room. */
function cloneFolder(from: string, to: string, except: string[] = []): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (except.includes(entry.name)) continue;
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target, 'junction');
    else if (entry.isDirectory()) cloneFolder(source, target);
    else if (entry.isFile()) linkOrCopy(source, target);
  }
}

const readIfThere = (file: string) => (existsSync(file) ? readFileSync(file) : undefined);

/** A copy of all that an install changes. Putting it back needs no network and no package manager. */
export class InstallBackup {
  /** The folder of the lockfile. */
  readonly root: string;
  readonly folder: string;
  private readonly dir: string;
  /** Says whose copy it is, and whether it is whole. */
  private readonly record: string;

  /** @param dir The package that is installed into. */
  constructor(dir: string) {
    this.dir = dir;
    this.root = findInstallRoot(dir);
    this.folder = join(this.root, '.previewkit-backup');
    this.record = join(this.folder, 'backup.json');
  }

  /** What a run that was killed was adding, if it left a whole copy. It throws if that run goes on. */
  readLeftOver(): Changes | undefined {
    if (!existsSync(this.record)) return undefined;
    const { version, pid, installer, changes } = readJson(this.record) as Note;
    if (version !== VERSION)
      throw new UserError(`another release of previewkit left ${this.folder}. Run its init again.`);
    const running = [pid, installer].find(
      (each) => each && each !== process.pid && isRunning(each),
    );
    if (running)
      throw new UserError(
        `another init is installing packages here, in process ${running}. If it is not, delete ${this.folder}.`,
      );
    return changes;
  }

  save(changes: Changes): void {
    this.note({});
    writeWhole(join(this.folder, '.gitignore'), '*\n');
    for (const file of this.listFiles().filter(existsSync))
      writeWhole(this.toCopy(file), readFileSync(file));
    for (const folder of this.listFolders().filter(existsSync))
      cloneFolder(folder, this.toCopy(folder), CACHES);
    this.note({ changes });
  }

  /** Says how far this run has come. */
  note(fields: Pick<Note, 'changes' | 'installer'>): void {
    const note: Note = { version: VERSION, pid: process.pid, ...fields };
    writeWhole(this.record, JSON.stringify(note));
  }

  /** The manifests and lockfiles that differ from their copies. */
  listChangedFiles(): string[] {
    return this.listFiles().filter((file) => {
      const [now, saved] = [readIfThere(file), readIfThere(this.toCopy(file))];
      return now && saved ? !now.equals(saved) : now !== saved;
    });
  }

  restoreFiles(): void {
    for (const file of this.listChangedFiles()) {
      const saved = readIfThere(this.toCopy(file));
      if (saved) writeWhole(file, saved);
      else rmSync(file);
    }
  }

  /** Each `node_modules` itself stays, since it may be a link or a mounted volume. */
  restorePackages(): void {
    for (const folder of this.listFolders()) {
      const names = existsSync(folder) ? readdirSync(folder) : [];
      for (const name of names.filter((each) => !CACHES.includes(each)))
        rmSync(join(folder, name), { recursive: true, force: true, maxRetries: 5 });
      if (existsSync(this.toCopy(folder))) cloneFolder(this.toCopy(folder), folder);
    }
  }

  remove(): void {
    rmSync(this.record, { force: true });
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  toCopy(path: string): string {
    return join(this.folder, relative(this.root, path));
  }

  private listFiles(): string[] {
    const atRoot = ['package.json', ...LOCKFILES, ...STATE_FILES];
    return [join(this.dir, 'package.json'), ...atRoot.map((name) => join(this.root, name))].filter(
      (file, index, all) => all.indexOf(file) === index,
    );
  }

  /** An install in one package of a workspace can move the packages of any other. */
  private listFolders(): string[] {
    const manifests = isWorkspaceRoot(this.root)
      ? globSync('**/package.json', { cwd: this.root, ignore: '**/node_modules/**' })
      : [];
    const dirs = [this.root, this.dir, ...manifests.map((file) => join(this.root, dirname(file)))];
    return [...new Set(dirs.map((dir) => join(dir, 'node_modules')))];
  }
}
