import { useMemo } from 'react';
import { Icon } from '../../../addons/api/manager/icon.tsx';
import { STORY_STATUSES, type StoryStatus } from '../../../stories/protocol/diff-report.ts';
import { useReview } from '../model/context.ts';
import type { CauseStories } from '../model/groups.ts';
import { toHash } from '../model/selection.ts';
import { summarise } from '../model/summarise.ts';
import { nameStory, STATUS_NAMES } from '../model/words.ts';
import { AcceptButton, CauseFacts, CauseName } from '../parts/cause-parts.tsx';
import { ICONS } from '../parts/icons.ts';
import { StatusDot } from '../parts/status-dot.tsx';
import { Values } from '../parts/values.tsx';
import { Cards } from './cards.tsx';
import { PREVIEW_HEIGHT, Preview } from './preview.tsx';

const HEAD_HEIGHT = 74;

function CauseCard({ group, width }: { group: CauseStories; width: number }) {
  const { cause, stories, hasSamePixels } = group;
  const [story] = stories;
  const prefersValues = hasSamePixels || cause.kind === 'error';
  return (
    <>
      <a href={toHash({ group: group.key })}>
        <span className="rv-summary" style={{ height: HEAD_HEIGHT }}>
          <CauseName cause={cause} /> {!prefersValues && <Values cause={cause} isBrief />}{' '}
          <CauseFacts group={group} />
        </span>
        {story && <Preview {...{ story, cause, width, prefersValues }} />}
        {story && <small className="rv-pictured">{nameStory(story)}</small>}
      </a>
      <AcceptButton causes={[cause]} />
    </>
  );
}

export function Overview() {
  const { data, allGroups, groups, selection } = useReview();
  const { stories, notes } = data.report;
  const tally = Object.fromEntries(
    STORY_STATUSES.map((status) => [status, stories.filter((s) => s.status === status).length]),
  ) as Record<StoryStatus, number>;
  const causes = allGroups.filter(({ cause }) => cause).length;
  const shown = groups.filter((group) => !!group.cause);
  const { title, sentences, isClean } = useMemo(() => summarise(data.report), [data]);
  const lost = selection.story ?? selection.group;
  const lines = lost
    ? [`The address names ${lost}, which is not in this review.`, ...notes]
    : notes;

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section className="rv-page" aria-label="Overview" tabIndex={0} data-scroller>
      <div className="rv-intro" data-empty={!causes}>
        {!causes && (
          <span className="rv-seal" data-clean={isClean}>
            <Icon path={isClean ? ICONS.check : ICONS.note} />
          </span>
        )}
        <h2>{title}</h2>
        <p>{sentences.join(' ')}</p>
        <ul className="rv-tally">
          {STORY_STATUSES.filter((status) => tally[status]).map((status) => {
            const hasList = status !== 'changed' || allGroups.some(({ key }) => key === status);
            const group = hasList ? status : allGroups[0]?.key;
            return (
              <li key={status}>
                <a href={toHash({ group })}>
                  <StatusDot status={status} />
                  <b>{tally[status].toLocaleString('en')}</b> {STATUS_NAMES[status].toLowerCase()}
                </a>
              </li>
            );
          })}
        </ul>
        {lines.length > 0 && (
          <ul className="rv-notes" aria-label="Notes">
            {[...new Set(lines)].map((note) => (
              <li key={note}>
                <Icon path={ICONS.note} />
                {note}
              </li>
            ))}
          </ul>
        )}
      </div>
      {shown.length > 0 && (
        <Cards
          id="overview"
          label="Causes"
          items={shown}
          getKey={({ key }) => key}
          height={HEAD_HEIGHT + PREVIEW_HEIGHT + 2}
          render={(group, width) => <CauseCard group={group} width={width} />}
        />
      )}
    </section>
  );
}
