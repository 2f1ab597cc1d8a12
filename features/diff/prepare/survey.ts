import { existsSync } from 'node:fs';
import { basename, dirname, posix, relative, resolve } from 'node:path';
import { toPosix } from '../../../server/system/paths.ts';
import { ACCEPTED_FILE } from '../../../stories/protocol/accepted-changes.ts';
import { findBase, type Revision } from '../git/find-base.ts';
import { type Change, listChanges, listIgnored } from '../git/list-changes.ts';
import { listTrees, type Tree } from '../git/list-trees.ts';
import { openRepository, type Repository } from '../git/open-repository.ts';
import type { SidesRequest } from '../sides/types.ts';

/** What git says about the working tree and the base. A path that is not absolute is from `root`. */
export interface Survey extends Revision {
  repository: Repository;
  root: string;
  cwd: string;
  /** The working folder and the config folder. */
  folders: { project: string; config: string };
  trees: Tree[];
  /** Every file of the base. */
  files: string[];
  changes: Change[];
  /** Without `modules`. */
  ignored: string[];
  /** The working tree's `node_modules` folders. */
  modules: string[];
  /** Those above the root, the nearest first. */
  outerModules: string[];
  notes: string[];
}

/** Whether a path is a folder or lies in it. Both are from the root, which is the empty path. */
export const isUnder = (dir: string, path: string): boolean =>
  !dir || path === dir || path.startsWith(`${dir}/`);

/** A path from the root as the user would write it, from the working folder. */
export const showPath = ({ folders }: Survey, path: string): string =>
  posix.relative(`/${folders.project}`, `/${path}`) || '.';

/** A folder and all above it, the nearest first. */
export const listUpward = (dir: string): string[] =>
  dirname(dir) === dir ? [dir] : [dir, ...listUpward(dirname(dir))];

export async function survey(cwd: string, { base, configDir }: SidesRequest): Promise<Survey> {
  const repository = await openRepository(cwd);
  const root = repository.dir;
  const revision = await findBase(repository, base);
  const { trees, notes } = await listTrees(repository, revision.commit);
  const [changes, ignored] = await Promise.all([listChanges(trees), listIgnored(trees)]);
  const fromRoot = (path: string) => toPosix(relative(root, resolve(cwd, path)));
  const folders = { project: fromRoot('.'), config: fromRoot(configDir ?? '.storybook') };
  const isModules = (path: string) => basename(path) === 'node_modules';
  return {
    ...revision,
    repository,
    root,
    cwd,
    folders,
    trees,
    files: trees.flatMap(({ prefix, files }) => [...files.keys()].map((path) => prefix + path)),
    changes: changes.filter(({ path }) => path !== posix.join(folders.config, ACCEPTED_FILE)),
    ignored: ignored.filter((path) => !isModules(path)),
    modules: ignored.filter(isModules),
    outerModules: listUpward(root)
      .slice(1)
      .map((dir) => resolve(dir, 'node_modules'))
      .filter(existsSync),
    notes,
  };
}
