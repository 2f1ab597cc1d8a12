// A running dev server leaves its address in a file, so that a command can find it.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { getCacheFolder } from './cache-folder.ts';
import { hashText } from './hash-text.ts';
import { isRunning } from './processes.ts';

const RECORD_VERSION = 1;

/** A project as a command names it, with no need to read its config. Both paths are absolute. */
export interface ProjectPlace {
  root: string;
  configDir: string;
}

export const getProjectKey = ({ root, configDir }: ProjectPlace): string =>
  hashText(`${root}\n${configDir}`);

const getFolder = ({ root }: ProjectPlace) => join(getCacheFolder(root), 'servers');

/** The addresses of the project's servers. One may have gone, and another program may have its port. */
export function listServers(place: ProjectPlace): string[] {
  const files = globSync(`${getProjectKey(place)}-*.json`, {
    cwd: getFolder(place),
    absolute: true,
  });
  return files.flatMap((file) => {
    try {
      const { version, url } = JSON.parse(readFileSync(file, 'utf8'));
      if (isRunning(Number(basename(file, '.json').split('-').at(-1))))
        return version === RECORD_VERSION && URL.canParse(url) ? [String(url)] : [];
      rmSync(file);
    } catch {
      // It is being written or removed.
    }
    return [];
  });
}

/** Records this process's server. The next reader removes the record of one that has ended. */
export function recordServer(place: ProjectPlace, url: string): void {
  const folder = getFolder(place);
  try {
    listServers(place);
    mkdirSync(folder, { recursive: true });
    const file = join(folder, `${getProjectKey(place)}-${process.pid}.json`);
    writeFileSync(file, JSON.stringify({ version: RECORD_VERSION, url }));
  } catch {
    // A command then starts a server of its own.
  }
}
