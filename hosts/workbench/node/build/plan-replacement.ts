import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFinder, foldName, listFiles, listParents } from './site-files.ts';
import { isReserved } from './site-record.ts';

/** How a draft takes the place of the files that earlier builds wrote. */
export interface Replacement {
  /** The files of the draft that have a place to go. */
  incoming: string[];
  /** The files of the draft that are there already, byte for byte, though no build is known to have written them. */
  alike: string[];
  /** Other files that stand where the draft needs a place. */
  conflicts: string[];
  /** Earlier files that have to go first: a name has changed its case, or between file and folder. */
  inTheWay: string[];
  /** Earlier files that the new site does without. */
  stale: string[];
}

function isSameFile(one: string, other: string): boolean {
  const [a, b] = [lstatSync(one), lstatSync(other)];
  const mayBe = a.isFile() && b.isFile() && a.size === b.size;
  return mayBe && readFileSync(one).equals(readFileSync(other));
}

/** The path and its folders, each of those with a slash at its end. */
const listSteps = (path: string) => [...listParents(path).map((each) => `${each}/`), path];

const toKey = (step: string) => foldName(step.replace(/\/$/, ''));

/** @param written The files that earlier builds wrote. Some may be gone. */
export function planReplacement(dir: string, draft: string, written: string[]): Replacement {
  const find = createFinder(dir);
  const present = written.filter((path) => find(path)?.kind === 'file');
  const ours = new Set(present.map((path) => find(path)?.path));
  const next = listFiles(draft, (name) => !isReserved(name));

  const alike = new Set<string>();
  const conflicts = new Set<string>();
  for (const path of next) {
    const there = find(path);
    if (!there || ours.has(there.path)) continue;
    if (there.kind === 'folder') {
      const inside = listFiles(join(dir, there.path));
      if (inside.some((each) => !ours.has(`${there.path}/${each}`))) conflicts.add(there.path);
    } else if (there.kind === 'file' && isSameFile(join(dir, path), join(draft, path))) {
      alike.add(path);
    } else conflicts.add(there.path);
  }

  const steps = new Set(next.flatMap(listSteps));
  const keys = new Set([...steps].map(toKey));
  const isInTheWay = (path: string) =>
    listSteps(path).some((step) => !steps.has(step) && keys.has(toKey(step)));
  const leaving = present.filter((path) => !steps.has(path));
  return {
    incoming: next.filter((path) => !alike.has(path)),
    alike: [...alike],
    conflicts: [...conflicts],
    inTheWay: leaving.filter(isInTheWay),
    stale: leaving.filter((path) => !isInTheWay(path)),
  };
}
