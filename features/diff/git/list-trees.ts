import { existsSync } from 'node:fs';
import { UserError } from '../../../server/system/user-error.ts';
import { openRepository, type Repository } from './open-repository.ts';
import { askGit, listGit } from './run-git.ts';

export interface TreeFile {
  id: string;
  isLink: boolean;
}

/** The base's files in one repository, which is the project's own or a submodule. */
export interface Tree {
  repository: Repository;
  commit: string;
  /** The submodule's path from the top repository's root, with a slash at its end. */
  prefix: string;
  files: Map<string, TreeFile>;
  /** The paths of its submodules, whether or not they are checked out. */
  submodules: string[];
}

export interface Trees {
  trees: Tree[];
  notes: string[];
}

/** A commit's tree, followed by those of the submodules that the working tree has checked out. */
export async function listTrees(
  repository: Repository,
  commit: string,
  prefix = '',
): Promise<Trees> {
  const files = new Map<string, TreeFile>();
  const submodules = new Map<string, string>();
  for (const line of await listGit(repository, ['ls-tree', '-r', '-z', commit])) {
    const tab = line.indexOf('\t');
    const [mode, type, id = ''] = line.slice(0, tab).split(' ');
    if (type === 'commit') submodules.set(line.slice(tab + 1), id);
    else files.set(line.slice(tab + 1), { id, isLink: mode === '120000' });
  }
  const trees = [{ repository, commit, prefix, files, submodules: [...submodules.keys()] }];
  const notes: string[] = [];
  for (const [path, id] of submodules) {
    const dir = `${repository.dir}/${path}`;
    if (!existsSync(`${dir}/.git`)) {
      notes.push(`The submodule ${prefix}${path} is not checked out, so it is empty in the base.`);
      continue;
    }
    const submodule = await openRepository(dir);
    if ((await askGit(submodule, ['cat-file', '-e', id])) === undefined) {
      throw new UserError(
        `the base has the submodule ${prefix}${path} at ${id}, which has not been fetched. Run: git -C "${dir}" fetch origin ${id}`,
      );
    }
    const inner = await listTrees(submodule, id, `${prefix}${path}/`);
    trees.push(...inner.trees);
    notes.push(...inner.notes);
  }
  return { trees, notes };
}
