import { setTimeout } from 'node:timers/promises';
import type { Connect } from 'vite';
import type { StoryDocgen } from '../../../stories/protocol/docgen.ts';
import type { LazyDocgen } from '../../docgen/lazy-docgen.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import type { Effort } from '../../project/framework.ts';
import type { Project } from '../../project/read-project.ts';
import { findOpenedEntry } from '../find-opened-entry.ts';
import { serveCalls } from '../serve-calls.ts';

/** Enough to check a cached result, and far less than the TypeScript compiler needs to start. */
const PATIENCE_MS = 400;

/** The dev server's two middlewares for prop types. */
export function serveDocgen({ framework }: Project, indexer: Indexer, docgen: LazyDocgen) {
  const read = async (importPath: string, effort: Effort = 'cached'): Promise<StoryDocgen> => {
    const file = indexer.latest.loadable.get(importPath);
    if (!file || file.endsWith('.mdx') || !framework.propTypes) return {};
    return (await docgen.get()).readStoryFile(file, effort);
  };
  /** A play function may expect the actions that `argTypesRegex` makes from the props. */
  const mayComeLate = (importPath: string) =>
    !!framework.propTypes?.isSlow &&
    !Object.values(indexer.latest.index.entries).some(
      (entry) => entry.importPath === importPath && entry.tags.includes('play-fn'),
    );

  /** Reads the types of the story that a preview page is about to show, while that page loads. */
  const readAhead: Connect.NextHandleFunction = (request, _response, next) => {
    const entry = findOpenedEntry(request, indexer);
    if (entry) read(entry.importPath).catch(() => {});
    next();
  };

  const answer = serveCalls({
    docgen: ({ file, hurry }) =>
      Promise.race([
        read(file),
        ...(hurry && mayComeLate(file) ? [setTimeout(PATIENCE_MS, null)] : []),
      ]),
    async wholeDocgen({ file }) {
      const readSubject = (await docgen.get()).blockSubjects.get(file);
      return readSubject ? { component: (await readSubject()).docgen } : read(file, 'whole');
    },
  });

  return [readAhead, answer];
}
