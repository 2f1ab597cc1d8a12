import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { findUp, toRealPath } from '../../../server/system/paths.ts';
import { readBlobs } from '../git/read-blobs.ts';
import type { Lockfile } from './install-base.ts';
import { isInWorkingTree } from './link-packages.ts';
import { LOCKFILES, readLockfile, type Versions } from './read-lockfile.ts';
import { listUpward, type Survey } from './survey.ts';
import { listRanges, readManifestIn, type Workspace } from './workspace.ts';

export interface Difference {
  name: string;
  /** Such as `react 18.3.1 → 19.0.0`. */
  text: string;
  /** Whether the base's stories or their build may load it. */
  isUsed: boolean;
}

/** How the base's packages differ from the working tree's. */
export interface Dependencies {
  lockfile?: Lockfile;
  /** Whether the lockfile differs, in whatever way. */
  isLockChanged: boolean;
  /** Those that package.json names come first. Packages that are only added are left out. */
  differences: Difference[];
  /** The packages that are not installed as the working tree's lockfile says. */
  outdated: string[];
}

/** Tools that run beside a project. Nothing of theirs goes into a site. */
const TOOLS =
  /eslint|prettier|stylelint|commitlint|playwright|^@(types|biomejs|changesets|vitest|jest|size-limit|nx)\/|^(previewkit|typescript|oxlint|oxfmt|vitest|jest(-.*)?|ts-jest|babel-jest|cypress|jsdom|happy-dom|husky|lefthook|lint-staged|knip|turbo|nx|lerna|chromatic|semantic-release|size-limit|publint|rimraf|concurrently)$/;

/** The installed packages that the stories' packages lead to, with the versions that are installed. */
function listUsed({ root }: Survey, workspace: Workspace): Versions {
  const used: Versions = new Map();
  const dirs = new Set(workspace.listStoryPackages().map(({ dir }) => posix.join(root, dir)));
  for (const dir of dirs) {
    const manifest = readManifestIn(dir);
    const ranges = isInWorkingTree(root, dir)
      ? listRanges(manifest)
      : listRanges({ ...manifest, devDependencies: {} });
    for (const name of Object.keys(ranges).filter((each) => !TOOLS.test(each))) {
      const found = findUp(dir, `node_modules/${name}`);
      const installed = found && readManifestIn(found);
      const versions = used.get(name) ?? new Set();
      used.set(name, versions);
      if (!found || !installed) continue;
      // Some lockfiles know an alias by its package's own name.
      if (installed.name && !used.has(installed.name)) used.set(installed.name, new Set());
      versions.add(`${installed.version}`);
      dirs.add(toRealPath(found));
    }
  }
  return used;
}

/** The nearest lockfile that the base has. Of several, the one that package.json names. */
async function findLockfile(survey: Survey, workspace: Workspace): Promise<Lockfile | undefined> {
  const { root, folders, files, changes } = survey;
  const tracked = new Set(files);
  for (const dir of listUpward(folders.project || '.')) {
    const paths = LOCKFILES.map((name) => posix.join(dir, name)).filter((each) =>
      tracked.has(each),
    );
    const agent = workspace.findOwner(paths[0] ?? '')?.base?.packageManager?.split('@')[0];
    const path =
      paths.find((each) =>
        posix.basename(each).startsWith(agent === 'npm' ? 'pack' : `${agent}`),
      ) ??
      paths.find((each) => changes.some((change) => change.path === each)) ??
      paths[0];
    if (!path) continue;
    const { repository, baseId } = changes.find((change) => change.path === path) ?? {};
    if (!repository || !baseId) return { path, text: readFileSync(join(root, path), 'utf8') };
    return { path, text: `${(await readBlobs(repository, [baseId])).get(baseId)}` };
  }
  return undefined;
}

/** The working tree may have moved to another package manager. */
function readHeadLockfile(root: string, path: string): Versions | undefined {
  const file = [path, ...LOCKFILES.map((name) => posix.join(posix.dirname(path), name))]
    .map((each) => posix.join(root, each))
    .find(existsSync);
  return file ? readLockfile(posix.basename(file), readFileSync(file, 'utf8')) : undefined;
}

/** Each dependency that the base's package.json names, and the working tree's does not in that way. */
function listRangeChanges(workspace: Workspace) {
  const local = new Set(workspace.packages.map(({ name }) => name));
  const changes = workspace.listStoryPackages().flatMap(({ dir, base, head }) => {
    const now = listRanges(head);
    return Object.entries(listRanges(base))
      .filter(([name, range]) => range !== now[name] && !local.has(name))
      .map(([name, range]) => ({ name, dir, text: `${name} ${range} → ${now[name] ?? 'none'}` }));
  });
  return new Map(changes.map((change) => [change.name, change]));
}

function compareVersions(base: Versions, head: Versions): Map<string, string> {
  const lacking = (from: Versions, other: Versions, name: string) =>
    [...(from.get(name) ?? [])].filter((version) => !other.get(name)?.has(version)).join(' and ');
  const texts = new Map<string, string>();
  for (const name of base.keys()) {
    const before = lacking(base, head, name);
    const after = lacking(head, base, name) || [...(head.get(name) ?? ['none'])].join(' and ');
    if (before) texts.set(name, `${name} ${before} → ${after}`);
  }
  return texts;
}

export async function compareDependencies(
  survey: Survey,
  workspace: Workspace,
): Promise<Dependencies> {
  const { root, changes } = survey;
  const lockfile = await findLockfile(survey, workspace);
  const isLockChanged = changes.some(({ path }) => path === lockfile?.path);
  const ranges = listRangeChanges(workspace);
  const patches: Difference[] = changes
    .filter(({ path }) => /(^|\/)patches\/[^/]+\.patch$/.test(path))
    .map(({ path }) => ({ name: path, text: `the patch ${posix.basename(path)}`, isUsed: true }));
  if (!isLockChanged && !ranges.size)
    return { lockfile, isLockChanged, differences: patches, outdated: [] };

  const used = listUsed(survey, workspace);
  const base = lockfile && readLockfile(posix.basename(lockfile.path), lockfile.text);
  const head = lockfile && readHeadLockfile(root, lockfile.path);
  const texts = base && head ? compareVersions(base, head) : new Map<string, string>();
  for (const { name, dir, text } of ranges.values()) {
    // A lockfile may keep a version for another package, or not be up to date.
    const found = findUp(join(root, dir), `node_modules/${name}`);
    const locked = [...(base?.get(name) ?? [])];
    const isSame = found && locked.join() === readManifestIn(found)?.version;
    if (!isSame && !texts.has(name)) texts.set(name, text);
  }
  const direct = new Set(workspace.packages.flatMap((each) => Object.keys(listRanges(each.base))));
  const differences = [...texts]
    .map(([name, text]) => ({
      name,
      text,
      isUsed: !TOOLS.test(name) && (used.has(name) || ranges.has(name)),
    }))
    .sort((a, b) => Number(direct.has(b.name)) - Number(direct.has(a.name)));
  if (lockfile && isLockChanged && !(base && head))
    differences.push({ name: lockfile.path, text: `what ${lockfile.path} lists`, isUsed: true });
  const isLocked = (name: string, version: string) =>
    [...(head?.get(name) ?? [version])].some(
      (each) => !/^\d/.test(each) || each.split('#')[0] === version,
    );
  return {
    lockfile,
    isLockChanged,
    differences: [...differences, ...patches],
    outdated: [...texts.keys()].filter((name) =>
      [...(used.get(name) ?? [])].some((version) => !isLocked(name, version)),
    ),
  };
}
