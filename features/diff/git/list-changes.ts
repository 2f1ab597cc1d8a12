import { existsSync, lstatSync, readlinkSync, type Stats } from 'node:fs';
import { toPosix } from '../../../server/system/paths.ts';
import type { Tree } from './list-trees.ts';
import { readBlobs } from './read-blobs.ts';
import { type GitPlace, listGit, readGit } from './run-git.ts';

/** A file that differs between the base and the working tree. */
export interface Change {
  /** From the top repository's root. */
  path: string;
  repository: GitPlace;
  /** The base's blob, unless the file is new. */
  baseId?: string;
  /** The working tree's file, unless it is deleted. */
  file?: string;
}

/** These count as ignored, even in a project that does not say so. */
const NEVER_SOURCE = ['node_modules', 'previewkit-diff', 'previewkit-static', 'previewkit-sides-*'];

const OTHERS = [
  ...['ls-files', '-z', '--others', '--exclude-standard'],
  ...NEVER_SOURCE.map((name) => `--exclude=${name}`),
];

function statFile(path: string): Stats | undefined {
  try {
    const stats = lstatSync(path);
    return stats.isFile() || stats.isSymbolicLink() ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** Every file of a repository that the base does not have, such as a new submodule. */
async function listNested(dir: string, prefix: string): Promise<string[]> {
  const paths = await listGit({ dir }, [...OTHERS, '--cached']).catch(() => []);
  return paths.map((path) => prefix + path);
}

/** The paths that may differ. `git diff` would be surer, but it writes to the index. */
async function listSuspects({ repository, commit, submodules }: Tree): Promise<string[]> {
  const compare = ['diff-index', '-z', '--name-only', '--no-renames', '--ignore-submodules=dirty'];
  const [tracked, untracked, flagged] = await Promise.all([
    listGit(repository, [...compare, commit, '--']),
    listGit(repository, OTHERS),
    listGit(repository, ['ls-files', '-z', '-v']),
  ]);
  const paths = new Set([...tracked, ...untracked.map((path) => path.replace(/\/$/, ''))]);
  for (const line of flagged) {
    const [flag = '', path] = [line[0], line.slice(2)];
    // Git does not look at a file with `assume-unchanged` or `skip-worktree`, but a build does.
    if (!/[a-zS]/.test(flag)) continue;
    if (/s/i.test(flag) && !statFile(`${repository.dir}/${path}`)) paths.delete(path);
    else paths.add(path);
  }
  for (const path of [...paths]) {
    const dir = `${repository.dir}/${path}`;
    if (submodules.includes(path) || statFile(dir) || !existsSync(`${dir}/.git`)) continue;
    for (const inner of await listNested(dir, `${path}/`)) paths.add(inner);
  }
  return [...paths];
}

/** Those of some paths whose content is the base's after all, as after a `touch`. */
async function findEqual({ repository, files }: Tree, paths: string[]): Promise<Set<string>> {
  const isLink = (path: string) => statFile(`${repository.dir}/${path}`)?.isSymbolicLink();
  const getId = (path: string) => files.get(path)?.id ?? '';
  const plain = paths.filter((path) => !isLink(path));
  const links = paths.filter((path) => isLink(path) && files.get(path)?.isLink);
  const quote = (path: string) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`;
  const input = plain.map(quote).join('');
  const hashed = input && (await readGit(repository, ['hash-object', '--stdin-paths'], { input }));
  const ids = hashed.split('\n');
  const targets = await readBlobs(repository, links.map(getId));
  return new Set([
    ...plain.filter((path, index) => ids[index] === getId(path)),
    ...links.filter(
      (path) =>
        `${targets.get(getId(path))}` === toPosix(readlinkSync(`${repository.dir}/${path}`)),
    ),
  ]);
}

async function listInTree(tree: Tree): Promise<Change[]> {
  const { repository, prefix, files } = tree;
  const suspects = (await listSuspects(tree)).map((path) => {
    const file = `${repository.dir}/${path}`;
    return { path, baseId: files.get(path)?.id, file: statFile(file) && file };
  });
  const onBothSides = suspects.filter(({ baseId, file }) => baseId && file).map(({ path }) => path);
  const equal = await findEqual(tree, onBothSides);
  return suspects
    .filter(({ path, baseId, file }) => (baseId || file) && !equal.has(path))
    .map((change) => ({ ...change, repository, path: prefix + change.path }));
}

/** Every file that differs, tracked or not, by path. A renamed file is a deleted and a new one. */
export async function listChanges(trees: Tree[]): Promise<Change[]> {
  const changes = await Promise.all(trees.map(listInTree));
  return changes.flat().sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Git lists both a folder that has only ignored things in it, and those things. */
function keepOutermost(paths: string[]): string[] {
  const modules = paths.filter((path) => /\/node_modules\/?$/.test(path));
  const kept: string[] = [];
  const holds = (dir: string, path: string) =>
    dir.endsWith('/') && path !== dir && path.startsWith(dir);
  for (const path of paths.sort()) {
    const hasPackages = modules.some((each) => holds(path, each));
    if (!hasPackages && !holds(kept.at(-1) ?? '', path)) kept.push(path);
  }
  return kept;
}

/** The working tree's ignored files, and its wholly ignored folders, from the top root. */
export async function listIgnored(trees: Tree[]): Promise<string[]> {
  const lists = trees.map(async ({ repository, prefix }) => {
    const paths = await listGit(repository, [...OTHERS, '--ignored', '--directory']);
    return keepOutermost(paths).map((path) => prefix + path.replace(/\/$/, ''));
  });
  return (await Promise.all(lists)).flat();
}
