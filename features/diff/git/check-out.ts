import { existsSync } from 'node:fs';
import { copyFile, mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Tree } from './list-trees.ts';
import { listGit, readGit, runGit } from './run-git.ts';

/** Git LFS would go to the network, and install its hooks. */
const WITHOUT_LFS = ['filter.lfs.process=', 'filter.lfs.smudge=', 'filter.lfs.required=false'];

/** A pointer of Git LFS is smaller than this, by its specification. */
const POINTER_BYTES = 1024;

/**
 * Makes a folder a repository of its own, which reads the user's objects. A config that asks git
 * for the commit or the last tag then gets the base's, and no script can reach the user's `.git`.
 */
async function createRepository({ repository, commit }: Tree, dir: string): Promise<void> {
  const format = commit.length > 40 ? ['--object-format=sha256'] : [];
  await runGit({ dir }, ['init', '--quiet', '--template=', ...format], {
    settings: ['init.defaultRefFormat=files'],
  });
  const tags = ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags'];
  await writeFile(`${dir}/.git/packed-refs`, await runGit(repository, tags));
  await writeFile(`${dir}/.git/HEAD`, `${commit}\n`);
  await writeFile(`${dir}/.git/objects/info/alternates`, `${repository.commonDir}/objects\n`);
  if (repository.isShallow)
    await copyFile(`${repository.commonDir}/shallow`, `${dir}/.git/shallow`);
}

/** A file of Git LFS, and where its content was looked for. */
export interface LargeFile {
  path: string;
  source: string;
  isMissing: boolean;
}

/** Puts the content in place of each pointer of Git LFS. */
async function fillPointers(
  { repository, prefix }: Tree,
  dir: string,
  changed: Set<string>,
): Promise<LargeFile[]> {
  const large: LargeFile[] = [];
  for (const path of await listGit({ dir }, ['ls-files', '-z', ':(attr:filter=lfs)'])) {
    const file = join(dir, path);
    if (!existsSync(file) || (await stat(file)).size >= POINTER_BYTES) continue;
    const [, id, first, second] =
      /^oid sha256:((\w\w)(\w\w)\w{60})\r?$/m.exec(await readFile(file, 'utf8')) ?? [];
    if (!id) continue;
    // The working tree may have only the pointer too, and then both sides should.
    const source = changed.has(prefix + path)
      ? `${repository.commonDir}/lfs/objects/${first}/${second}/${id}`
      : join(repository.dir, path);
    const isMissing = !existsSync(source);
    if (!isMissing) await copyFile(source, file);
    large.push({ path: prefix + path, source, isMissing });
  }
  return large;
}

/**
 * Writes the base's files into a new folder, with the user's filters and sparse patterns, and
 * without a change to their repository.
 * @param changed The paths that differ in the working tree.
 */
export async function checkOut(trees: Tree[], root: string, changed: Set<string>) {
  const large: LargeFile[] = [];
  for (const tree of trees) {
    const dir = join(root, tree.prefix);
    await mkdir(dir, { recursive: true });
    await createRepository(tree, dir);
    const env = {
      GIT_DIR: await readGit(tree.repository, ['rev-parse', '--absolute-git-dir']),
      GIT_WORK_TREE: dir,
      GIT_INDEX_FILE: join(dir, '.git/index'),
    };
    await runGit({ dir, env }, ['read-tree', '--reset', '-u', tree.commit], {
      settings: [...WITHOUT_LFS, 'submodule.recurse=false', 'index.sparse=false'],
    });
    large.push(...(await fillPointers(tree, dir, changed)));
  }
  return large;
}
