import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { findPackage, readDependencies } from '../../server/system/packages.ts';
import { readManifest } from '../../server/system/read-manifest.ts';
import { UserError } from '../../server/system/user-error.ts';
import { InstallBackup } from './install-backup.ts';
import { writeWhole } from './write-whole.ts';

/** How the packages that `previewkit test` needs are added. */
export interface Install {
  command: string;
  /** Such as `Vitest from 1.6.0 to 2`. */
  upgrade?: string;
  /** Yarn's `resolutions`, for the time of the install. The lockfile keeps their effect. */
  pins?: Record<string, string>;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const RESTORED = 'package.json, the lockfile and the installed packages are as they were';

const listInstalled = (dir: string) =>
  Object.keys(readDependencies(dir)).filter((name) => isInstalled(dir, name));

function isInstalled(dir: string, name: string): boolean {
  try {
    return !!findPackage(dir, name);
  } catch {
    // Its package.json is half written.
    return false;
  }
}

/** Sets the `resolutions` of a package.json, in the layout that Yarn itself would leave it in. */
function setResolutions(manifest: string, resolutions: object | undefined): void {
  const old = readFileSync(manifest, 'utf8');
  const indent = /^[ \t]+(?=")/m.exec(old)?.[0] ?? 2;
  const text = `${JSON.stringify({ ...readManifest(manifest), resolutions }, null, indent)}\n`;
  writeWhole(manifest, old.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
}

function start(command: string, cwd: string, env: NodeJS.ProcessEnv): ChildProcess {
  const options = { cwd, env, stdio: 'inherit' } as const;
  const [program = '', ...args] = command.split(' ');
  // Windows needs a shell to find it. Elsewhere one would keep a signal from it.
  return process.platform === 'win32'
    ? spawn(command, { ...options, shell: true })
    : spawn(program, args, options);
}

/** Why a command failed, if it did. */
async function waitForFault(child: ChildProcess): Promise<string | undefined> {
  try {
    const [code, signal] = await once(child, 'exit');
    if (signal) return `was stopped by ${signal}`;
    return code ? `failed with exit code ${code}` : undefined;
  } catch (error) {
    return `could not be started (${(error as Error).message})`;
  }
}

/**
 * Installs all or nothing. It resolves with a sentence on what failed, if anything did, and rejects
 * if the user interrupts it.
 */
export async function installPackages(
  dir: string,
  { command, pins }: Install,
  env: NodeJS.ProcessEnv,
): Promise<string | undefined> {
  // Another run may have started while this one waited for an answer.
  recoverInstall(dir);
  const backup = new InstallBackup(dir);
  const installed = listInstalled(dir);
  const manifest = `${backup.root}/package.json`;
  let child: ChildProcess | undefined;
  let isInterrupted = false;
  const interrupt = (signal: NodeJS.Signals) => {
    isInterrupted = true;
    child?.kill(signal);
  };
  const run = async () => {
    const { resolutions } = pins ? readManifest(manifest) : Object();
    if (pins) setResolutions(manifest, { ...pins, ...resolutions });
    child = start(command, dir, env);
    const fault = await waitForFault(child);
    if (fault) return fault;
    if (pins) setResolutions(manifest, resolutions);
    const lost = installed.filter((name) => !isInstalled(dir, name));
    return lost.length ? `removed the app's own ${lost.join(', ')}` : undefined;
  };

  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    save(backup);
    // Lets in a signal that came while it saved.
    await setImmediate();
    const fault = isInterrupted ? undefined : await run().catch((error) => `failed (${error})`);
    const isDone = !fault && !isInterrupted;
    if (fault || (child && isInterrupted)) restore(backup);
    backup.remove();
    if (isDone) return undefined;
    // Ctrl-C may end the package manager before this process hears of it.
    await setImmediate();
    if (isInterrupted)
      throw new UserError(`\`${command}\` was interrupted. ${RESTORED}, and nothing was written.`);
    return `\`${command}\` ${fault}. ${RESTORED}.`;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

function save(backup: InstallBackup): void {
  try {
    backup.save();
  } catch (error) {
    backup.remove();
    throw new UserError(
      'the installed packages could not be backed up, so nothing was changed.',
      error,
    );
  }
}

function restore(backup: InstallBackup): void {
  try {
    backup.restoreFiles();
    backup.restorePackages();
  } catch (error) {
    throw new UserError(
      `the install did not finish, and could not be undone. Run init again, which puts back the packages from ${backup.folder}.`,
      error,
    );
  }
}

/** Undoes an install during which `init` was killed. The user may have edited package.json since. */
export function recoverInstall(dir: string): void {
  const backup = new InstallBackup(dir);
  if (!existsSync(backup.folder)) return;
  if (backup.isLeftOver()) {
    const isWhole = Object.keys(readDependencies(dir)).every((name) => isInstalled(dir, name));
    if (!isWhole || !backup.listChangedFiles().length) {
      backup.restorePackages();
      console.log('An earlier init was killed as it installed, so the packages were put back.\n');
    }
  }
  backup.remove();
}
