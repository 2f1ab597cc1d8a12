import { useMemo, useState } from 'react';
import { count } from '../../../addons/api/text.ts';
import type { StoryDiff } from '../../../stories/protocol/diff-report.ts';
import { useReview } from '../model/context.ts';
import { toHash } from '../model/selection.ts';
import { CauseDetails } from './cause-details.tsx';

const PAGE_SIZE = 50;

/** The causes of one story, with the selected one first. */
export function StoryCauses({ story, isMain }: { story: StoryDiff; isMain: boolean }) {
  const { allGroups, place, selection } = useReview();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const current = place.group?.cause?.id;
  const groups = useMemo(() => {
    const byKey = new Map(allGroups.map((group) => [group.key, group]));
    return story.causes
      .map(({ id }) => byKey.get(id))
      .filter((group) => !!group?.cause)
      .sort((a, b) => Number(b.key === current) - Number(a.key === current));
  }, [allGroups, story, current]);
  if (!groups.length) return null;
  return (
    <section className="rv-causes" aria-label="Causes of this story" data-main={isMain}>
      <ul>
        {groups.slice(0, limit).map((group) => (
          <li key={group.key} aria-current={group.key === current}>
            <CauseDetails
              group={group}
              href={toHash({ ...selection, group: group.key, story: story.id })}
            />
          </li>
        ))}
      </ul>
      {groups.length > limit && (
        <button
          type="button"
          className="pk-button wb-link"
          onClick={() => setLimit(limit + PAGE_SIZE * 4)}
        >
          Show more of its {count(groups.length, 'cause')}
        </button>
      )}
    </section>
  );
}
