import { Icon } from '../../../addons/api/manager/icon.tsx';
import { count } from '../../../addons/api/text.ts';
import { useReview } from '../model/context.ts';
import { listCauses } from '../model/groups.ts';
import { nameStory, STATUS_NAMES } from '../model/words.ts';
import { AcceptButton, CauseFacts, CauseName } from '../parts/cause-parts.tsx';
import { ICONS } from '../parts/icons.ts';
import { StatusDot } from '../parts/status-dot.tsx';
import { Values } from '../parts/values.tsx';
import type { Row } from './list-rows.ts';

interface Props {
  row: Row;
  id: string;
  isSelected: boolean;
  /** Only a group has it. */
  isOpen?: boolean;
  onSelect(): void;
  onToggle(): void;
}

function Content({ row: { group, story } }: Pick<Props, 'row'>) {
  const { notes } = useReview().data.report;
  if (story) {
    const [own] = group && !group.cause ? listCauses(group, [story]) : [];
    return (
      <>
        <span className="rv-story-name" title={nameStory(story)}>
          <span>{story.title.split('/').at(-1)} /</span> <span>{story.name}</span>
        </span>
        {own && <AcceptButton causes={story.causes} name={story.name} isSmall />}
      </>
    );
  }
  if (!group) {
    return (
      <>
        <Icon path={ICONS.overview} />
        <span className="rv-label">Overview</span>{' '}
        {notes.length > 0 && <span className="pk-badge">{count(notes.length, 'note')}</span>}
      </>
    );
  }
  if (!group.cause) {
    return (
      <>
        <StatusDot status={group.status} />
        <span className="rv-label">{STATUS_NAMES[group.status]}</span>{' '}
        <span className="rv-count">{group.stories.length.toLocaleString('en')}</span>
      </>
    );
  }
  return (
    <>
      <span className="rv-summary">
        <CauseName cause={group.cause} /> <Values cause={group.cause} isBrief />{' '}
        <CauseFacts group={group} isBrief />
      </span>
      <AcceptButton causes={[group.cause]} isSmall />
    </>
  );
}

export function TreeRow({ row, id, isSelected, isOpen, onSelect, onToggle }: Props) {
  const { group, story, top, height, position, siblings } = row;
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree has the focus and takes the keys.
    <div
      id={id}
      className="rv-row"
      data-row={story ? 'story' : group?.cause ? 'cause' : 'list'}
      style={{ top, height }}
      role="treeitem"
      aria-level={story ? 2 : 1}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-selected={isSelected}
      aria-expanded={isOpen}
      onClick={({ target }) => {
        const isOnArrow = !!(target as Element).closest('.rv-twisty');
        if (isOpen !== undefined && (isOnArrow || isSelected)) onToggle();
        if (!isOnArrow) onSelect();
      }}
    >
      {isOpen !== undefined && (
        <span className="rv-twisty">
          <Icon path={ICONS.chevron} />
        </span>
      )}
      <Content row={row} />
    </div>
  );
}
