import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { readManifest } from '../../server/system/read-manifest.ts';
import { UserError } from '../../server/system/user-error.ts';
import { SIGNALS } from '../../server/system/with-clean-up.ts';
import { type Changes, InstallBackup } from './install-backup.ts';
import { listMissingPackages } from './list-missing-packages.ts';
import { recoverInstall } from './recover-install.ts';
import { setResolutions } from './set-resolutions.ts';

/** How the packages that `previewkit test` needs are added. */
export interface Install {
  command: string;
  /** Each may have a version. */
  packages: string[];
  /** Such as `Vitest from 1.6.0 to 3`. */
  upgrade?: string;
  /** Yarn's `resolutions`, for the time of the install. The lockfile keeps their effect. */
  pins?: Record<string, string>;
}

const RESTORED = 'package.json, the lockfile and the installed packages are as they were';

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
  { command, packages, pins }: Install,
  env: NodeJS.ProcessEnv,
): Promise<string | undefined> {
  // Another run may have started while this one waited for an answer.
  recoverInstall(dir);
  const backup = new InstallBackup(dir);
  const missing = listMissingPackages(dir);
  const manifest = `${backup.root}/package.json`;
  const own = pins && readManifest(manifest).resolutions;
  const changes = {
    packages: packages.map((each) => each.replace(/(?<=.)@.*/, '')),
    resolutions: Object.keys(pins ?? {}).filter((name) => !own?.[name]),
  };
  let child: ChildProcess | undefined;
  let isInterrupted = false;
  const interrupt = (signal: NodeJS.Signals) => {
    isInterrupted = true;
    child?.kill(signal);
  };
  const run = async () => {
    if (pins) setResolutions(manifest, { ...pins, ...own });
    child = start(command, dir, env);
    const ended = waitForFault(child);
    backup.note({ changes, installer: child.pid });
    const fault = await ended;
    if (fault) return fault;
    if (pins) setResolutions(manifest, own);
    const lost = listMissingPackages(dir).filter(
      (name) => !missing.includes(name) && !changes.packages.includes(name),
    );
    return lost.length ? `removed the app's own ${lost.join(', ')}` : undefined;
  };

  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    save(backup, changes);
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

function save(backup: InstallBackup, changes: Changes): void {
  try {
    backup.save(changes);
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
