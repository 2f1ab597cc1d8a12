import { count } from '../../../addons/api/text.ts';
import { useReview } from '../model/context.ts';
import { type Group, listCauses, needsLook } from '../model/groups.ts';
import { findShot, toHash } from '../model/selection.ts';
import { nameStory, STATUS_MEANINGS } from '../model/words.ts';
import { AcceptButton } from '../parts/cause-parts.tsx';
import { Cards } from './cards.tsx';
import { CauseDetails } from './cause-details.tsx';
import { hasSamePixels, PREVIEW_HEIGHT, Preview } from './preview.tsx';

const HEAD_HEIGHT = 54;

/** The stories of one cause or status, each cut down to what changed. */
export function GroupPage({ group: whole }: { group: Group }) {
  const group = useReview().groups.find(({ key }) => key === whole.key) ?? whole;
  const { cause, key } = group;
  const causes = listCauses(group);
  const hasPreviews = needsLook(group);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section className="rv-page" aria-label="Stories" tabIndex={0} data-scroller>
      <div className="rv-lead">
        {group.cause ? (
          <CauseDetails group={group} />
        ) : (
          <>
            <p>{STATUS_MEANINGS[group.status]}</p>
            {causes.length > 0 && (
              <AcceptButton causes={causes} name={`all ${group.status} stories`} />
            )}
          </>
        )}
      </div>
      <Cards
        id={key}
        label="Stories"
        items={group.stories}
        getKey={({ id }) => id}
        height={HEAD_HEIGHT + (hasPreviews ? PREVIEW_HEIGHT : 0) + 2}
        render={(story, width) => {
          const shot = findShot(story, cause?.id);
          const others = story.causes.length - 1;
          const facts = [
            hasPreviews && shot?.name,
            cause && shot && hasSamePixels(shot) && 'With the same pixels',
            cause && others > 0 && count(others, 'other cause'),
            story.reason,
          ];
          const note = facts.filter(Boolean).join(' · ') || story.file.replace(/^\.\//, '');
          return (
            <>
              <a href={toHash({ group: key, story: story.id })}>
                <span className="rv-summary" style={{ height: HEAD_HEIGHT }}>
                  <span className="rv-story-name" title={nameStory(story)}>
                    <span>{story.title.replaceAll('/', ' / ')} /</span> <b>{story.name}</b>
                  </span>{' '}
                  <span className="rv-note" title={note}>
                    {note}
                  </span>
                </span>
                {hasPreviews && <Preview story={story} cause={cause} width={width} />}
              </a>
              {!cause && listCauses(group, [story]).length > 0 && (
                <AcceptButton causes={story.causes} name={story.name} />
              )}
            </>
          );
        }}
      />
    </section>
  );
}
