import type { Shot, StoryDiff, StoryStatus } from '../../../stories/protocol/diff-report.ts';
import { useReview } from '../model/context.ts';
import { STATUS_NAMES } from '../model/words.ts';
import { StatusDot } from '../parts/status-dot.tsx';
import { useKeys } from '../parts/use-keys.ts';
import { Stage } from '../stage/stage.tsx';
import { hasPicture, hasSamePixels } from './preview.tsx';
import { StoryCauses } from './story-causes.tsx';

const SENTENCES: Partial<Record<StoryStatus, string>> = {
  broken: 'It fails.',
  added: 'The base does not have it.',
  removed: 'Only the base has it.',
  same: 'Nothing in it differs from the base.',
};

function Modes({ story, shot }: { story: StoryDiff; shot: Shot }) {
  const { place, select } = useReview();
  const { shots } = story;
  const show = (next?: Shot) =>
    select(next && { group: place.group?.key, story: story.id, mode: next.name }, 'replace');
  const step = (by: number) => show(shots.at((shots.indexOf(shot) + by) % shots.length));
  useKeys({ '[': () => step(-1), ']': () => step(1) });
  return (
    <fieldset className="rv-modes" aria-label="Mode">
      {shots.map((each) => (
        <button
          key={each.name}
          type="button"
          className="pk-tab"
          aria-pressed={each === shot}
          onClick={() => show(each)}
        >
          <StatusDot status={each.status} />
          {each.name || 'Default'}{' '}
          <small className={each.status === 'changed' ? 'wb-unseen' : undefined}>
            {STATUS_NAMES[each.status].toLowerCase()}
          </small>
        </button>
      ))}
    </fieldset>
  );
}

function Verdict({ story, shot }: { story: StoryDiff; shot?: Shot }) {
  const { status } = shot ?? story;
  const given = shot?.reason ?? (status === story.status ? story.reason : undefined);
  const isSaidByCause =
    !hasPicture(shot) &&
    story.causes.some((cause) => cause.kind === 'error' && cause.new === given);
  const reason = isSaidByCause ? undefined : given;
  const looksTheSame = shot && hasSamePixels(shot);
  if (status === 'changed' && !looksTheSame && !reason) return null;
  return (
    <p className="rv-verdict" data-status={status} tabIndex={reason ? 0 : undefined}>
      <b>{looksTheSame ? 'Changed, with the same pixels' : STATUS_NAMES[status]}</b>{' '}
      <span>{reason ?? SENTENCES[status]}</span>
    </p>
  );
}

export function StoryPage({ story, shot }: { story: StoryDiff; shot?: Shot }) {
  const cause = useReview().place.group?.cause?.id;
  const isShown = hasPicture(shot);
  // Where the pictures have nothing to show, the values come first.
  const areValuesMain = shot?.status !== 'same' && (!isShown || hasSamePixels(shot));
  const causes = <StoryCauses key={`${story.id} ${cause}`} story={story} isMain={areValuesMain} />;
  return (
    <>
      {shot && (story.shots.length > 1 || shot.name) && <Modes story={story} shot={shot} />}
      <Verdict story={story} shot={shot} />
      {areValuesMain && causes}
      {isShown ? (
        <Stage key={`${story.id} ${shot.name}`} story={story} shot={shot} cause={cause} />
      ) : (
        <p className="rv-no-stage">The review has no picture of it.</p>
      )}
      {!areValuesMain && causes}
    </>
  );
}
