import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { findPackage } from '../../../server/system/packages.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import type { Site } from '../sides/types.ts';
import { readInputs } from '../site/read-inputs.ts';
import type { BaseAccount } from './build-base.ts';
import { listFiles } from './file-set.ts';
import { isInWorkingTree } from './link-packages.ts';
import { type Facts, listOutputs } from './plan-base.ts';
import { searchConfigs } from './search-configs.ts';
import { isUnder, showPath } from './survey.ts';

function describeDependencies(facts: Facts, { isInstalled, installFault }: BaseAccount): string[] {
  const { differences, outdated, lockfile } = facts.dependencies;
  const used = differences.filter(({ isUsed }) => isUsed);
  const list = listSome((used.length ? used : differences).map(({ text }) => text));
  const notes: string[] = [];
  if (isInstalled && list) notes.push(`Each side has its own packages. These differ: ${list}.`);
  else if (used.length) {
    const reason = installFault ?? 'the base has no lockfile to install from';
    notes.push(
      `Both sides use the working tree's packages, because ${reason}. So these changes are not compared: ${list}.`,
    );
  } else if (list) {
    notes.push(
      `Both sides use the working tree's packages, since no story seems to use those that differ: ${list}.`,
    );
  }
  if (lockfile && outdated.length) {
    notes.push(
      `The working tree does not have the versions of ${listSome(outdated)} that its lockfile names, so those are not compared. Install, and compare again.`,
    );
  }
  return notes;
}

/** A package manager may copy a local package, where others link it. */
function describeCopies(facts: Facts, { isInstalled }: BaseAccount): string[] {
  const { workspace, root, cwd } = facts;
  if (isInstalled) return [];
  return workspace.withDependencies(workspace.own).flatMap((local) => {
    if (workspace.own.includes(local) || !workspace.listSourceChanges(local).length) return [];
    const installed = findPackage(cwd, local.name);
    return installed && !isInWorkingTree(root, installed.dir)
      ? `Both sides import ${local.name} from an installed copy, so the changes in ${showPath(facts, local.dir)} are not compared.`
      : [];
  });
}

/** Whether a file or a folder, from the root, went into the working tree's site. */
type IsRead = (path: string) => boolean;

const showAll = (facts: Facts, all: { path: string }[]) =>
  listSome(all.map(({ path }) => showPath(facts, path)));

const getTime = (file?: string) =>
  (file && statSync(file, { throwIfNoEntry: false })?.mtimeMs) || 0;

/** The working tree's stories show a package as it was last built. */
function describeStaleOutputs(facts: Facts, { built }: BaseAccount, isRead: IsRead): string[] {
  const { workspace, root } = facts;
  return workspace.packages
    .filter(({ dir }) => built.includes(dir))
    .flatMap((local) => {
      const outputs = listOutputs(facts, local).filter(({ path }) => isRead(path));
      const files = outputs.flatMap(({ path }) => listFiles(`${root}/${path}`) ?? []);
      const builtAt = files.reduce((last, { stats }) => Math.max(last, stats.mtimeMs), 0);
      const newer = workspace
        .listSourceChanges(local)
        .filter(({ file }) => getTime(file) > builtAt);
      return files.length && newer.length
        ? `The working tree's ${showAll(facts, outputs)} is older than the change to ${showAll(facts, newer)}, and may not have it. Build ${local.name}, and compare again.`
        : [];
    });
}

function describeLeaks(facts: Facts, { leaked }: BaseAccount): string[] {
  const files = new Set(leaked);
  const list = showAll(
    facts,
    facts.changes.filter(({ file }) => file && files.has(file)),
  );
  return list
    ? [
        `The base's build read the working tree's ${list}, so the changes there are not compared. An absolute path, or a link from outside the repository, leads there.`,
      ]
    : [];
}

async function describeBorrowed(facts: Facts, isRead: IsRead): Promise<string[]> {
  const { inputs, workspace, root } = facts;
  const getName = (path: string) => posix.basename(path).replace(/(?<=.)\.\w+$/, '');
  // Nothing in the repository writes an `.env` file.
  const all = inputs.filter(({ path, outputOf }) => !outputOf && !/(^|\/)\.env/.test(path));
  // A tool's config may read what no module imports.
  const named = await searchConfigs(
    facts,
    all.map(({ path }) => getName(path)),
  );
  const used = all.filter(({ path }) => isRead(path) || named.includes(getName(path)));
  const tooLarge = used.filter(({ path }) => !listFiles(`${root}/${path}`));
  const shared = used.filter((each) => !tooLarge.includes(each));
  const notes: string[] = [];
  if (tooLarge.length) {
    notes.push(
      `The base lacks ${showAll(facts, tooLarge)}, which git ignores and which is too large to copy.`,
    );
  }
  if (shared.length && workspace.listSourceChanges().length) {
    notes.push(
      `Git ignores ${showAll(facts, shared)}, so the base has the working tree's copy. If that is generated from a file that changed, the change may not show.`,
    );
  }
  return notes;
}

/** What a reader must know about the two sides, a sentence or two each. */
export async function listNotes(facts: Facts, account: BaseAccount, head: Site): Promise<string[]> {
  if (account.isEmpty) return account.notes;
  const read = readInputs(head).map((path) => posix.join(facts.folders.project, path));
  const isRead: IsRead = (path) =>
    !read.length || read.some((each) => isUnder(path, each) || isUnder(each, path));
  return [
    ...describeDependencies(facts, account),
    ...describeCopies(facts, account),
    ...describeStaleOutputs(facts, account, isRead),
    ...describeLeaks(facts, account),
    ...account.notes,
    ...(await describeBorrowed(facts, isRead)),
    ...facts.notes,
  ];
}
