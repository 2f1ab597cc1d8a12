import { useEffect } from 'react';
import { useReview } from '../model/context.ts';
import { findShot, type Place, stepGroup, stepStory, toHash } from '../model/selection.ts';
import { nameCause, STATUS_NAMES } from '../model/words.ts';
import { IconButton } from '../parts/icon-button.tsx';
import { ICONS } from '../parts/icons.ts';
import { useKeys } from '../parts/use-keys.ts';
import { StageTools } from '../stage/stage-tools.tsx';
import { GroupPage } from './group-page.tsx';
import { Overview } from './overview.tsx';
import { hasPicture } from './preview.tsx';
import { StoryPage } from './story-page.tsx';

function namePlace({ group, story }: Place): [path: string, name: string] {
  if (story) return [`${story.title.replaceAll('/', ' / ')} /`, story.name];
  if (!group) return ['', 'Overview'];
  return ['', group.cause ? nameCause(group.cause).join(' ').trim() : STATUS_NAMES[group.status]];
}

/** The bar, and under it the overview, a group or a story. */
export function MainPage({ onShowList }: { onShowList?: () => void }) {
  const { groups, place, selection, select } = useReview();
  const { group, story } = place;
  const shot = story && findShot(story, group?.cause?.id, selection.mode);
  const [previous, next] = [stepStory(groups, place, -1), stepStory(groups, place, 1)];
  useKeys({
    j: () => select(next, 'replace'),
    k: () => select(previous, 'replace'),
    n: () => select(stepGroup(groups, place, 1), 'replace'),
    p: () => select(stepGroup(groups, place, -1), 'replace'),
  });

  const [path, name] = namePlace(place);
  useEffect(() => {
    document.title = `${`${path} ${name}`.trim()} · previewkit diff`;
  }, [path, name]);

  return (
    <main className="rv-main">
      <div className="wb-bar rv-bar">
        {onShowList && (
          <IconButton label="Show the list" icon={ICONS.sidebar} onClick={onShowList} />
        )}
        <IconButton
          label="Previous story"
          shortcut="K"
          icon={ICONS.previous}
          aria-disabled={!previous}
          onClick={() => select(previous)}
        />
        <IconButton
          label="Next story"
          shortcut="J"
          icon={ICONS.next}
          aria-disabled={!next}
          onClick={() => select(next)}
        />
        <h1 className="wb-place" aria-live="polite" aria-atomic title={story?.file}>
          {path && <span>{path}</span>} <b>{name}</b>
        </h1>
        {story && group && group.total > 1 && (
          <a
            className="pk-button rv-position"
            href={toHash({ group: group.key })}
            title="Show all these stories"
          >
            {(group.stories.indexOf(story) + 1).toLocaleString('en')} of{' '}
            {group.total.toLocaleString('en')}
          </a>
        )}
        {hasPicture(shot) && <StageTools hasBothSides={!!shot.base && !!shot.head} />}
      </div>
      {story && <StoryPage story={story} shot={shot} />}
      {!story && (group ? <GroupPage key={group.key} group={group} /> : <Overview />)}
    </main>
  );
}
