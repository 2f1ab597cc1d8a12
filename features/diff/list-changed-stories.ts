import { posix } from 'node:path';
import { findFork } from './git/find-fork.ts';
import { prepareSides } from './prepare/prepare-sides.ts';
import { survey } from './prepare/survey.ts';
import { type ListedStory, listStories } from './run/list-stories.ts';
import { computeReach } from './site/compute-reach.ts';

/** In the order in which they are listed. */
const STATUSES = ['new', 'modified', 'removed', 'affected'] as const;

export interface ChangedStories {
  stories: { id: string; file: string; status: (typeof STATUSES)[number]; problem?: string }[];
  notes: string[];
}

/** The stories that the changes since a revision can reach. It builds both sides, and opens no story. */
export async function listChangedStories(
  since: string,
  configDir?: string,
): Promise<ChangedStories> {
  const request = { base: await findFork(since), configDir };
  if (!(await survey(process.cwd(), request)).changes.length) return { stories: [], notes: [] };
  const sides = await prepareSides(request, () => {});
  try {
    const { isReached } = computeReach(sides.base, sides.head, sides.edits);
    const edited = new Set(sides.edits.map(({ file }) => file));
    const findStatus = ({ entries, problems, file }: ListedStory) => {
      if (!entries.base) return 'new';
      if (!entries.head && !problems.head) return 'removed';
      if (edited.has(posix.normalize(file))) return 'modified';
      return isReached(file) ? 'affected' : undefined;
    };
    const all = listStories(sides);
    const stories = STATUSES.flatMap((status) =>
      all
        .filter((story) => findStatus(story) === status)
        .map(({ id, file, problems }) => ({ id, file, status, problem: problems.head })),
    );
    return { stories, notes: sides.notes };
  } finally {
    await sides.close();
  }
}
