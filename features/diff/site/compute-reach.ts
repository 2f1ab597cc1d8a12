import type { Edit, Reach, Site } from '../sides/types.ts';
import { type ReachRecord, readReachRecord } from './reach-record.ts';

const listSources = (record: ReachRecord | undefined, storyFile: string): string[] =>
  [...(record?.shared ?? []), ...(record?.pages[storyFile]?.sources ?? [])].flatMap(
    (index) => record?.inputs[index] ?? [],
  );

/** `a/b/c`, `a/b` and `a`, since a static folder stands for all that is in it. */
const listWithFolders = (path: string): string[] =>
  path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));

/** Compares the records of two sites. A story file is reached unless both prove its page the same. */
export function computeReach(base: Site, head: Site, edits: Edit[]): Reach {
  const records = [base, head].map(readReachRecord);
  const isReached = (storyFile: string) => {
    const [before, after] = records.map((record) => record?.pages[storyFile]?.fingerprint);
    return !before || before !== after;
  };
  return {
    isReached,
    listEdits(storyFile) {
      if (!records.some((record) => record?.pages[storyFile])) return edits;
      const sources = new Set(records.flatMap((record) => listSources(record, storyFile)));
      const own = edits.filter(({ file }) => listWithFolders(file).some((it) => sources.has(it)));
      // The cause is then in a file that only a tool reads, such as a lockfile or `.env`.
      return own.length || !isReached(storyFile) ? own : edits;
    },
  };
}
