import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { escapeRegExp } from '../../../server/system/escape-regexp.ts';
import { compareDependencies, type Dependencies } from './compare-dependencies.ts';
import { type Borrowed, type Ignored, listIgnoredInputs, toBorrowed } from './ignored-files.ts';
import type { Survey } from './survey.ts';
import { type LocalPackage, listEntryPoints, Workspace } from './workspace.ts';

/** What is known of the project before anything is built. */
export interface Facts extends Survey {
  workspace: Workspace;
  inputs: Ignored[];
  dependencies: Dependencies;
}

/** How the base gets what git does not hold. */
export interface Plan {
  /** Whether it has an install of its own, in place of links to the working tree's packages. */
  installs: boolean;
  /** Why it has none, though it should. */
  installFault?: string;
  borrowed: Borrowed[];
  /** The packages that are built in the checkout, each after its dependencies. */
  built: LocalPackage[];
}

export async function gatherFacts(survey: Survey): Promise<Facts> {
  const workspace = await Workspace.read(survey);
  const inputs = listIgnoredInputs(survey, workspace);
  return {
    ...survey,
    workspace,
    inputs,
    dependencies: await compareDependencies(survey, workspace),
  };
}

export const listOutputs = ({ inputs }: Facts, local: LocalPackage): Ignored[] =>
  inputs.filter(({ outputOf }) => outputOf === local);

/** Adds the output of some packages: the working tree's if the source is equal, or else a new one. */
function supply(facts: Facts, plan: Plan, packages: LocalPackage[]): Plan {
  const { workspace } = facts;
  const [borrowed, built] = [[...plan.borrowed], new Set(plan.built)];
  for (const local of packages.filter(({ base }) => base)) {
    if (borrowed.some(({ outputOf }) => outputOf === local)) continue;
    const outputs = listOutputs(facts, local);
    const isEqual = outputs.length > 0 && !workspace.listSourceChanges(local).length;
    const copies = isEqual ? outputs.map((each) => toBorrowed(facts, each)) : [];
    if (isEqual && copies.every(({ files }) => files)) borrowed.push(...copies);
    else built.add(local);
  }
  const ordered = workspace.withDependencies([...built]).filter((each) => built.has(each));
  return { ...plan, borrowed, built: ordered };
}

/** The packages that some others depend on, and that have been built in the working tree. */
const listBuiltDependencies = (facts: Facts, users: LocalPackage[]) =>
  facts.workspace
    .withDependencies(users)
    .filter((each) => !users.includes(each) && listOutputs(facts, each).length);

/**
 * The first try. It leaves out the output that stories seldom use, which is the project's own and
 * that of a changed package on which the project does not depend.
 */
export function planBase(facts: Facts): Plan {
  const { workspace, inputs, dependencies } = facts;
  const differs = dependencies.differences.some(({ isUsed }) => isUsed);
  const plan = {
    installs: !!dependencies.lockfile && differs,
    borrowed: inputs.filter(({ outputOf }) => !outputOf).map((each) => toBorrowed(facts, each)),
    built: [],
  };
  const unchanged = inputs
    .flatMap(({ outputOf, isEntry }) => (isEntry && outputOf) || [])
    .filter((each) => !workspace.listSourceChanges(each).length);
  return supply(facts, plan, [...listBuiltDependencies(facts, workspace.own), ...unchanged]);
}

const mentions = (text: string, name: string) =>
  new RegExp(`(?<![\\w@.-])${escapeRegExp(name)}(?![\\w-])`).test(text);

/** The packages whose output the checkout lacks, and that a build's faults point to. */
export function listMissed(facts: Facts, checkout: string, faults: string): LocalPackage[] {
  const isAbsent = (path: string) => !existsSync(join(checkout, path));
  // The files of an error's stack and chain of imports say nothing about what is missing.
  const text = faults.replaceAll('\\', '/').replace(/node_modules\/\S*/g, '');
  return facts.workspace.packages.filter((local) => {
    const outputs = listOutputs(facts, local).filter(({ path }) => isAbsent(path));
    const isOwn = facts.workspace.own.includes(local);
    const names = outputs.map(({ path }) =>
      isOwn ? posix.basename(path) : posix.join(posix.basename(local.dir), posix.basename(path)),
    );
    const lacksEntry = outputs.length > 0 || listEntryPoints(local.dir, local.base).some(isAbsent);
    const isImported = lacksEntry && new RegExp(`["']${escapeRegExp(local.name)}["'/]`).test(text);
    return local.base && (isImported || names.some((name) => mentions(text, name)));
  });
}

export interface Failure {
  faults: string;
  missed: LocalPackage[];
  /** Whether one of those was to be built, and that failed. */
  isUnbuilt: boolean;
}

/** A plan that may mend a build's faults, if there is one. */
export function revisePlan(facts: Facts, plan: Plan, { faults, missed, isUnbuilt }: Failure) {
  const next = supply(facts, plan, [...missed, ...listBuiltDependencies(facts, missed)]);
  if (next.built.length + next.borrowed.length > plan.built.length + plan.borrowed.length)
    return next;
  const { lockfile, isLockChanged } = facts.dependencies;
  if (!lockfile || plan.installs || plan.installFault) return undefined;
  // A script that calls Yarn works only where Yarn has installed.
  const needsInstall = isUnbuilt && missed.some(({ base }) => base?.scripts?.build);
  const lacksPackage = isLockChanged && /resolve|cannot find|not found/i.test(faults);
  return needsInstall || lacksPackage ? { ...plan, installs: true } : undefined;
}
