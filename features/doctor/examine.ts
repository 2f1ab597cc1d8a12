import { count, countStories } from '../../addons/api/text.ts';
import { Indexer, type IndexResult } from '../../server/indexer/indexer.ts';
import { REPLACED_ADDONS, STORYBOOK_ONLY_ADDONS } from '../../server/project/known-addons.ts';
import type { Project } from '../../server/project/read-project.ts';
import { findStandIn } from '../../server/vite/find-stand-in.ts';
import { formatProblem } from '../../stories/protocol/format-problem.ts';
import { describeGaps } from './describe-gaps.ts';
import { findGaps } from './find-gaps.ts';
import { findOwner, isOfStorybook, judgePackages, listPackages } from './judge-packages.ts';
import { listSteps } from './list-steps.ts';
import { readFiles, type Use } from './read-files.ts';

export interface Findings {
  works: string[];
  lost: string[];
  removable: string[];
  /** Why each of the other packages stays. */
  staying: Map<string, string[]>;
  steps: string[];
}

const listOf = (label: string, names: string[]) =>
  names.length ? [`${label}: ${[...new Set(names)].sort().join(', ')}`] : [];

const countPlays = ({ index }: IndexResult) =>
  Object.values(index.entries).filter(
    ({ type, tags }) => type === 'story' && tags?.includes('play-fn'),
  ).length;

function listWorking({ addons, framework }: Project, result: IndexResult, led: Use[]): string[] {
  const entries = Object.values(result.index.entries);
  const pages = entries.filter(({ type }) => type === 'docs').length;
  const stories = countStories(entries.length - pages);
  const isBuiltIn = (name: string) => REPLACED_ADDONS.has(name) || !!findStandIn(framework, name);
  const found = `${stories} (${countPlays(result)} with a play function) and ${count(pages, 'docs page')} are found. To run them, use previewkit test.`;
  return [
    ...(entries.length ? [found] : []),
    ...listOf(
      'Addons whose work is built in',
      addons.listed.filter((name) => isBuiltIn(name) && !STORYBOOK_ONLY_ADDONS.has(name)),
    ),
    ...listOf(
      'Addons that run from their own packages',
      addons.running.filter((name) => !isBuiltIn(name)),
    ),
    ...listOf(
      'Imports that previewkit provides',
      led.map(({ specifier }) => specifier),
    ),
  ];
}

/** Reads a project, and finds what moving it to previewkit means. */
export async function examine(project: Project): Promise<Findings> {
  const result = await new Indexer(project).refresh();
  const packages = listPackages(project);
  const files = await readFiles(project, result.files, ['storybook', ...packages]);
  const uses = files.uses.filter(
    (use) => isOfStorybook(use.package) || packages.includes(use.package),
  );
  const gaps = await findGaps(project, uses);
  const staying = judgePackages(
    project,
    packages,
    gaps.filter(({ isLost }) => !isLost),
  );
  // What such a file imports is not known, so a package that it names may be needed.
  for (const { shown, text } of files.unread)
    for (const name of packages.filter((each) => new RegExp(`['"]${each}['"/]`).test(text)))
      staying.set(name, [...(staying.get(name) ?? []), `${shown} names it, and does not parse`]);
  const removable = packages.filter((name) => !staying.has(name));

  const unanswered = new Set(gaps.map(({ specifier }) => specifier));
  const led = uses.filter(({ specifier }) => !unanswered.has(specifier));
  const lost = gaps.filter((gap) => gap.isLost);
  const broken = gaps.filter((gap) => !gap.isLost && !findOwner(project, gap));
  return {
    works: listWorking(project, result, led),
    lost: [
      ...(result.files.length
        ? []
        : [`no stories were found in ${result.status.searched.join(', ')}`]),
      ...project.getNotices(),
      ...result.notices,
      ...result.status.problems.map(formatProblem),
      ...describeGaps(lost).map((gap) => `${gap}, which the workbench lacks`),
      ...describeGaps(broken).map((gap) => `${gap}, whose package is not installed`),
      removable.includes('storybook') &&
        project.fonts.length > 0 &&
        'the font Nunito Sans, which stories get from the package storybook',
    ].filter((line) => typeof line === 'string'),
    removable,
    staying,
    steps: await listSteps(project, {
      files: { ...files, uses },
      removable,
      staying: [...staying.keys()],
    }),
  };
}
