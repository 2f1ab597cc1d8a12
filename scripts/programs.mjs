import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root, tryRun } from './run.mjs';

/** The first of `names` that is a file in a PATH folder. */
export function findOnPath(names) {
  const dirs = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => dirs.map((dir) => join(dir, name))).find(existsSync);
}

/** Installs system packages where that needs no password: as root, with apt. */
export function tryAptInstall(...args) {
  if (process.getuid?.() !== 0 || !findOnPath(['apt-get'])) return false;
  return (
    tryRun('apt-get', ['update', '-qq']) && tryRun('apt-get', ['install', '-y', '-qq', ...args])
  );
}

/**
 * A Node for Storybook 11 and the app frameworks, which need version 22. If this one is older, it
 * is the one that NODE_22_BIN names, or conda-forge's build, installed if need be.
 */
export function findNode22() {
  if (Number.parseInt(process.versions.node, 10) >= 22) return process.execPath;
  const setting = process.env.NODE_22_BIN;
  if (setting && !existsSync(setting)) throw new Error(`NODE_22_BIN names no file: ${setting}`);
  if (setting) return setting;
  const prefix = join(root, 'node_modules/.cache/newer-node');
  const node = join(prefix, 'bin/node');
  if (!existsSync(node) && findOnPath(['micromamba'])) {
    const from = ['--override-channels', '--channel', 'conda-forge'];
    // Not 22 itself: Astro asks for a later release of it than conda-forge may have.
    tryRun('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, ...from, 'nodejs=24']);
  }
  if (existsSync(node)) return node;
  throw new Error(
    'This needs Node 22 or later. Run it on one, set NODE_22_BIN to one, or install micromamba, which then fetches one.',
  );
}
