import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { escapePath } from 'tinyglobby';
import { Indexer, type IndexResult } from '../../../server/indexer/indexer.ts';
import { KeptReadings } from '../../../server/indexer/kept-readings.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { findFiles } from '../../../server/project/story-sources.ts';
import { getProjectCache } from '../../../server/system/cache-folder.ts';
import { isInside, toImportPath, toRealPath } from '../../../server/system/paths.ts';
import { isStoryEntry } from '../../../stories/protocol/catalog.ts';
import { formatProblem } from '../../../stories/protocol/format-problem.ts';
import type { TestFile } from '../protocol.ts';
import type { Suite } from './suite.ts';

export const DEFAULT_WORKBENCH_URL = 'http://localhost:6006/';

/** The address under which Vite serves a file. One inside the root has only this one module. */
export function toFileUrl({ viteRoot }: Project, file: string): string {
  const path = toImportPath(viteRoot, toRealPath(file));
  return encodeURI(path.startsWith('./') ? path.slice(1) : posix.join('/@fs', toRealPath(file)));
}

export const toPattern = ({ viteRoot }: Project, path: string): string =>
  escapePath(posix.relative(viteRoot, path));

/** The tests that an index has for a story file. With `workbenchUrl`, each gets its address. */
export function toTestFile(
  project: Project,
  { index, status }: Pick<IndexResult, 'index' | 'status'>,
  file: string,
  workbenchUrl?: string,
): TestFile {
  const path = toImportPath(project.root, file);
  const problems = status.problems.filter((each) => each.file === path);
  const isBroken = problems.some(({ partial }) => !partial);
  const entries = Object.values(index.entries)
    .filter(isStoryEntry)
    .filter(({ importPath }) => importPath === path && !isBroken)
    .map((entry) => ({
      ...entry,
      address: workbenchUrl && `${workbenchUrl}?path=/story/${entry.id}`,
    }));
  return {
    path,
    url: toFileUrl(project, file),
    entries,
    problem: problems.map(formatProblem).join('\n'),
  };
}

/** The project's story files, each of which is a file of tests. */
export async function createStorySuite(
  project: Project,
  workbenchUrl = DEFAULT_WORKBENCH_URL,
): Promise<Suite> {
  const { sources, loadedAt } = project;
  const kept = new KeptReadings(`${getProjectCache(project)}/index`, project.vite.version);
  const indexer = new Indexer(project, kept);
  let latest = indexer.refresh();
  const { files, index, status } = await latest;
  const scripts = new Set(files.filter((file) => !file.endsWith('.mdx')));
  // Vitest gets the patterns, so that it sees new files, and the matches that are no story files.
  const matches = await findFiles(sources.map((source) => ({ ...source, ignore: [] })));
  const others = [...matches.keys()].filter((file) => !scripts.has(file));
  const readAt = new Map<string, number>();

  const isNewStoryFile = (file: string) =>
    /\.stories\.\w+$/.test(file) && sources.some(({ directory }) => isInside(directory, file));

  /** In watch mode, a file may be new or changed. */
  function refresh(file: string) {
    const { mtimeMs } = statSync(file);
    if (mtimeMs > (readAt.get(file) ?? loadedAt) || !scripts.has(file)) {
      const event = scripts.has(file) ? 'change' : 'add';
      readAt.set(file, mtimeMs);
      scripts.add(file);
      latest = latest.then(() => {
        indexer.invalidate(file, event);
        return indexer.refresh();
      });
    }
    return latest;
  }

  return {
    kind: 'stories',
    include: sources.map(({ directory, files }) =>
      posix.join(toPattern(project, directory), files),
    ),
    exclude: ['**/node_modules/**', ...others.map((file) => toPattern(project, file))],
    files: [...scripts],
    isEmpty: !Object.keys(index.entries).length && !status.problems.length,
    isTestFile: (file) => scripts.has(file) || isNewStoryFile(file),
    read: async (file) => toTestFile(project, await refresh(file), file, workbenchUrl),
  };
}
