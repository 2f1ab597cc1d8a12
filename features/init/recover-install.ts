import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { omit } from '../../addons/api/records.ts';
import { type Manifest, readManifest } from '../../server/system/read-manifest.ts';
import { type Changes, InstallBackup } from './install-backup.ts';
import { listMissingPackages } from './list-missing-packages.ts';
import { setResolutions } from './set-resolutions.ts';

const KILLED = 'An earlier init was killed as it installed';

function readIfWhole(file: string): Manifest | undefined {
  try {
    return readManifest(file);
  } catch {
    return undefined;
  }
}

/** What of a package.json the install had no reason to change. */
const omitChanges = (manifest: Manifest, { packages, resolutions }: Changes): Manifest => ({
  ...manifest,
  dependencies: omit(manifest.dependencies ?? {}, packages),
  devDependencies: omit(manifest.devDependencies ?? {}, packages),
  resolutions: omit(manifest.resolutions ?? {}, resolutions),
});

function isEditedByUser(backup: InstallBackup, changes: Changes): boolean {
  return backup.listChangedFiles().some((file) => {
    if (basename(file) !== 'package.json') return false;
    const [now, saved] = [readIfWhole(file), readIfWhole(backup.toCopy(file))];
    return (
      !!now && !isDeepStrictEqual(omitChanges(now, changes), saved && omitChanges(saved, changes))
    );
  });
}

function removePins(file: string, { resolutions }: Changes): void {
  const all = readIfWhole(file)?.resolutions ?? {};
  if (!resolutions.some((name) => all[name])) return;
  const own = omit(all, resolutions);
  setResolutions(file, Object.keys(own).length ? own : undefined);
}

/** Whether the package manager came to its end after all, or the user has run it since. */
function isFinished(dir: string, backup: InstallBackup, { packages }: Changes): boolean {
  const manifest = readIfWhole(join(dir, 'package.json'));
  if (!manifest) return false;
  const listed = { ...manifest.dependencies, ...manifest.devDependencies };
  return (
    packages.every((name) => name in listed) &&
    !listMissingPackages(dir).length &&
    backup.listChangedFiles().some((file) => /lock|shrinkwrap/.test(basename(file)))
  );
}

function undo(dir: string, backup: InstallBackup, changes: Changes): void {
  if (!isEditedByUser(backup, changes)) {
    backup.restoreFiles();
    backup.restorePackages();
    console.log(`${KILLED}, so package.json, the lockfile and the packages were put back.\n`);
  } else if (listMissingPackages(dir).length) {
    backup.restorePackages();
    console.log(
      `${KILLED}, so the packages were put back. package.json has been edited since, so it and the lockfile were kept. Install once more to bring the packages in line with them.\n`,
    );
  }
}

/** Undoes an install during which `init` was killed. An edit that the user has made since stays. */
export function recoverInstall(dir: string): void {
  const backup = new InstallBackup(dir);
  if (!existsSync(backup.folder)) return;
  const changes = backup.readLeftOver();
  if (changes) {
    if (!isFinished(dir, backup, changes)) undo(dir, backup, changes);
    removePins(join(backup.root, 'package.json'), changes);
  }
  backup.remove();
}
