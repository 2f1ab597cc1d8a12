import { type Stats, statSync } from 'node:fs';
import { withoutQuery } from '../../addons/api/text.ts';
import { getDistDir } from './own-package.ts';
import { findUp, isInside } from './paths.ts';

/** For each file, what changes when it is written or replaced. A missing one has an empty stamp. */
export type Stamps = Record<string, string>;

/** What each package manager writes at the end of an install. */
const INSTALL_RECORDS = [
  'node_modules/.package-lock.json',
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.yarn-state.yml',
  'node_modules/.yarn-integrity',
  '.pnp.cjs',
  'bun.lock',
];

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+(?=\/)/;

export function statFile(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    // A bundler's id may be no path at all.
    return undefined;
  }
}

/** A time in the future is from another machine's clock, and tells nothing. */
export const isSince = (time: number, since: number): boolean =>
  time >= since && time < Date.now() + 1;

// Without the time of its status, which changes when pnpm links the file into another project.
const toStamp = (stats?: Stats) => (stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '');

export const stampFile = (file: string): string => toStamp(statFile(file));

export const stampFiles = (files: string[]): Stamps =>
  Object.fromEntries(files.map((file) => [file, stampFile(file)]));

export const areCurrent = (stamps: Stamps): boolean =>
  Object.entries(stamps).every(([file, stamp]) => stampFile(file) === stamp);

/**
 * Stamps what a bundle was made from: its modules, their packages' manifests, and the last install.
 * Our own modules are left out, since `getCopyId` stands for them. There are no stamps if one of those changed while it was made.
 * @param ids The bundler's ids of the modules, with forward slashes.
 */
export function stampModules(ids: string[], root: string, startedAt: number): Stamps | undefined {
  const files = new Set(INSTALL_RECORDS.flatMap((name) => findUp(root, name) ?? []));
  for (const id of ids.filter((each) => !each.startsWith('\0') && !isInside(getDistDir(), each))) {
    const [folder] = PACKAGE_FOLDER.exec(id) ?? [];
    files.add(withoutQuery(id));
    if (folder) files.add(`${folder}/package.json`);
  }
  const stamps: Stamps = {};
  for (const file of files) {
    const stats = statFile(file);
    if (stats && isSince(stats.mtimeMs, startedAt)) return undefined;
    stamps[file] = toStamp(stats);
  }
  return stamps;
}
