import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { findPackage } from '../../../server/system/packages.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import type { BaseAccount } from './build-base.ts';
import { listFiles } from './file-set.ts';
import { isInWorkingTree } from './link-packages.ts';
import { type Facts, listOutputs } from './plan-base.ts';
import { showPath } from './survey.ts';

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

/** The working tree's stories show a package as it was last built. */
function describeStaleOutputs(facts: Facts, { built }: BaseAccount): string[] {
  const { workspace, root } = facts;
  return workspace.packages
    .filter(({ dir }) => built.includes(dir))
    .flatMap((local) => {
      const outputs = listOutputs(facts, local);
      const files = outputs.flatMap(({ path }) => listFiles(`${root}/${path}`) ?? []);
      const builtAt = files.reduce((last, { stats }) => Math.max(last, stats.mtimeMs), 0);
      const newer = workspace
        .listSourceChanges(local)
        .filter(
          ({ file }) => file && (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > builtAt,
        );
      const show = (all: { path: string }[]) =>
        listSome(all.map(({ path }) => showPath(facts, path)));
      return files.length && newer.length
        ? `The working tree's ${show(outputs)} is older than the change to ${show(newer)}, which may so be left out. Build ${local.name}, and compare again.`
        : [];
    });
}

function describeBorrowed(facts: Facts): string[] {
  const { inputs, workspace, root } = facts;
  const borrowed = inputs.filter(
    // Nothing in the repository writes these.
    ({ path, outputOf }) => !outputOf && !posix.basename(path).startsWith('.env'),
  );
  const tooLarge = borrowed.filter(({ path }) => !listFiles(`${root}/${path}`));
  const shared = borrowed.filter((each) => !tooLarge.includes(each));
  const show = (all: { path: string }[]) => listSome(all.map(({ path }) => showPath(facts, path)));
  const notes: string[] = [];
  if (tooLarge.length)
    notes.push(
      `The base lacks ${show(tooLarge)}, which git ignores and which is too large to copy.`,
    );
  if (shared.length && workspace.listSourceChanges().length) {
    notes.push(
      `Git ignores ${show(shared)}, so the base has the working tree's copy. If that is generated from a file that changed, the change may not show.`,
    );
  }
  return notes;
}

/** What a reader must know about the two sides, a sentence or two each. */
export const listNotes = (facts: Facts, account: BaseAccount): string[] =>
  account.isEmpty
    ? account.notes
    : [
        ...describeDependencies(facts, account),
        ...describeCopies(facts, account),
        ...describeStaleOutputs(facts, account),
        ...account.notes,
        ...describeBorrowed(facts),
        ...facts.notes,
      ];
