import type { Cause, DiffReport, StoryDiff } from './diff-report.ts';

export interface CauseGroup {
  cause: Cause;
  /** In the report's order. */
  stories: StoryDiff[];
  /** Whether each of these stories looks as it did. */
  hasSamePixels: boolean;
}

const looksTheSame = ({ status, shots }: StoryDiff): boolean =>
  status === 'changed' &&
  shots.every((shot) => ['same', 'changed'].includes(shot.status) && shot.changedPixels === 0);

/**
 * Each cause once, with its stories. Errors come first. Then come the causes that are the most
 * likely one of some story, then those that are second at best, and so on. Among equals, the one
 * with more stories is first.
 */
export function groupCauses(report: Pick<DiffReport, 'stories'>): CauseGroup[] {
  const found = new Map<Cause['id'], { cause: Cause; stories: Set<StoryDiff>; rank: number }>();
  for (const story of report.stories) {
    story.causes.forEach((cause, index) => {
      const rank = cause.kind === 'error' ? -1 : index;
      const group = found.get(cause.id) ?? { cause, stories: new Set(), rank };
      group.stories.add(story);
      group.rank = Math.min(group.rank, rank);
      found.set(cause.id, group);
    });
  }
  return [...found.values()]
    .sort((a, b) => a.rank - b.rank || b.stories.size - a.stories.size)
    .map(({ cause, stories }) => ({
      cause,
      stories: [...stories],
      hasSamePixels: [...stories].every(looksTheSame),
    }));
}
