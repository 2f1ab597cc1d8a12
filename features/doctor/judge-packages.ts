import { REPLACED_ADDONS, STORYBOOK_ONLY_ADDONS } from '../../server/project/known-addons.ts';
import type { Project } from '../../server/project/read-project.ts';
import { findPackage, getPackageName, readDependencies } from '../../server/system/packages.ts';
import { readManifest } from '../../server/system/read-manifest.ts';
import { STORYBOOK_MODULES } from '../../server/vite/find-stand-in.ts';
import { describeGaps } from './describe-gaps.ts';
import type { Gap } from './find-gaps.ts';

/** Storybook's own parts, whose work the workbench does. */
const REPLACED = new Set([
  ...REPLACED_ADDONS,
  ...STORYBOOK_ONLY_ADDONS,
  ...STORYBOOK_MODULES.map(getPackageName),
  'sb',
  ...['cli', 'core', 'builder-vite', 'builder-webpack5', 'tanstack-react'].map(
    (name) => `@storybook/${name}`,
  ),
]);

export const isOfStorybook = (name: string): boolean => name.includes('storybook') || name === 'sb';

function readPackage({ viteRoot }: Project, name: string) {
  const dir = findPackage(viteRoot, name)?.dir;
  const manifest = dir ? readManifest(`${dir}/package.json`) : {};
  const { peerDependencies = {}, peerDependenciesMeta = {}, bin } = manifest;
  const peers = Object.keys(peerDependencies).filter(
    (peer) => isOfStorybook(peer) && !peerDependenciesMeta[peer]?.optional,
  );
  return { peers, hasCommand: !!bin };
}

/** The listed packages that belong to Storybook, or that build on it. */
export const listPackages = (project: Project): string[] =>
  Object.keys(readDependencies(project.viteRoot))
    .filter((name) => name !== 'previewkit')
    .filter(
      (name) =>
        isOfStorybook(name) ||
        project.addons.listed.includes(name) ||
        readPackage(project, name).peers.length > 0,
    )
    .sort();

/** The package that an import gets its module from. Storybook provides some that are not installed. */
export function findOwner({ viteRoot, storybook }: Project, gap: Gap): string | undefined {
  if (findPackage(viteRoot, gap.package)) return gap.package;
  const entry = gap.package.replace('@storybook/', './internal/');
  return storybook?.exports?.[entry] ? 'storybook' : undefined;
}

function findOwnReason(project: Project, name: string, isImported: boolean): string | undefined {
  if (REPLACED.has(name)) return undefined;
  if (project.framework.usedPackages?.includes(name)) return 'stories run on it';
  if (project.addons.running.includes(name)) return 'it runs as an addon';
  if (isImported) return undefined;
  if (readPackage(project, name).hasCommand) return 'it has a command of its own';
  // A module of Storybook's is used by import. Any other package may be a plugin of some tool.
  return name.startsWith('@storybook/') ? undefined : 'previewkit does not do its job';
}

/** Why each package has to stay. A listed one that is not in the result can go. */
export function judgePackages(
  project: Project,
  packages: string[],
  gaps: Gap[],
): Map<string, string[]> {
  const reasons = new Map<string, string[]>();
  const keep = (name: string, ...more: string[]) =>
    more.length && reasons.set(name, [...(reasons.get(name) ?? []), ...more]);
  const owners = gaps.flatMap((gap) => findOwner(project, gap) ?? []);
  for (const name of new Set([...packages, ...owners])) {
    const own = gaps.filter((gap) => findOwner(project, gap) === name);
    const reason = findOwnReason(project, name, own.length > 0);
    keep(name, ...(reason ? [reason] : describeGaps(own)));
  }

  const needs = new Map<string, string[]>();
  const need = (name: string, by: string) => needs.set(name, [...(needs.get(name) ?? []), by]);
  // The set grows during the loop, which so reaches the peers of peers.
  const staying = new Set(reasons.keys());
  for (const name of staying) {
    const { peers } = readPackage(project, name);
    // A panel takes its components and theming from Storybook, whether or not it says so.
    const hasPanel = project.managerEntries.some((entry) => getPackageName(entry.name) === name);
    for (const peer of new Set(hasPanel ? [...peers, 'storybook'] : peers)) {
      need(peer, name);
      staying.add(peer);
    }
  }
  for (const [name, by] of needs) keep(name, `it is needed by ${by.join(', ')}`);
  return reasons;
}
