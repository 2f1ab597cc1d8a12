import { resolve } from 'node:path';
import { toImportPath, toRealPath } from '../system/paths.ts';
import type { Framework } from './framework.ts';
import type { Presets } from './presets.ts';
import { resolveImport } from './resolve-addon.ts';
import { runsOnReact } from './runs-on-react.ts';

/** The manager side of an addon, or a file that `managerEntries` lists. */
export interface ManagerEntry {
  /** What messages call it: its addon, or else its path. */
  name: string;
  file: string;
}

interface Folders {
  root: string;
  viteRoot: string;
  configDir: string;
}

async function findEntry(path: unknown, { configDir, viteRoot }: Folders) {
  if (typeof path !== 'string') return undefined;
  for (const specifier of [resolve(configDir, path), resolve(viteRoot, path), path]) {
    const file = await resolveImport(specifier, configDir, 'browser');
    if (file) return toRealPath(file);
  }
  return undefined;
}

/**
 * The files that run in the manager before the project's own, in order.
 * @param managerFile The project's `manager.*`, which runs last wherever it is listed.
 */
async function readManagerEntries(
  presets: Presets,
  folders: Folders,
  managerFile: string | undefined,
): Promise<ManagerEntry[]> {
  const entries = new Map<string, ManagerEntry>();
  for (const { path, addon } of await presets.listManagerEntries()) {
    const file = await findEntry(path, folders);
    if (!file) {
      const whose = addon ? ` of the addon ${addon}` : '';
      presets.notices.add(`\`managerEntries\`${whose} lists ${path}, which does not exist.`);
    } else if (!entries.has(file) && file !== (managerFile && toRealPath(managerFile))) {
      const isPackage = addon && !/^(\/|[A-Z]:)/i.test(addon);
      entries.set(file, { name: isPackage ? addon : toImportPath(folders.root, file), file });
    }
  }
  return [...entries.values()];
}

/**
 * All that runs in the manager. `manager.*` is written in React, so where the stories are not, it
 * is compiled as an addon is: the project's Vite would read its JSX as Vue's or as Preact's.
 */
export async function readManagerFiles(
  presets: Presets,
  folders: Folders,
  managerFile: string | undefined,
  framework: Framework,
): Promise<{ managerFile?: string; managerEntries: ManagerEntry[] }> {
  const managerEntries = await readManagerEntries(presets, folders, managerFile);
  if (!managerFile || runsOnReact(framework)) return { managerFile, managerEntries };
  const own = { name: toImportPath(folders.root, managerFile), file: managerFile };
  return { managerEntries: [...managerEntries, own] };
}
