import { Icon } from '../../../addons/api/manager/icon.tsx';
import { countStories } from '../../../addons/api/text.ts';
import type { Cause } from '../../../stories/protocol/diff-report.ts';
import { useReview } from '../model/context.ts';
import type { CauseStories } from '../model/groups.ts';
import { formatPlace, nameCause } from '../model/words.ts';
import { ICONS } from './icons.ts';

export function CauseName({ cause }: { cause: Cause }) {
  const [element, name] = nameCause(cause);
  return (
    <span className="rv-name" data-kind={cause.kind} title={`${element} ${name}`.trim()}>
      {element && <code>{element}</code>} {name && <b>{name}</b>}
    </span>
  );
}

/** Where a cause is written, and how far it reaches. */
export function CauseFacts({ group, isBrief }: { group: CauseStories; isBrief?: boolean }) {
  const { cause, stories, total, hasSamePixels } = group;
  const place = formatPlace(cause);
  return (
    <span className="rv-facts">
      {place && (
        <span className="rv-file" title={place}>
          <bdi>{place}</bdi>
        </span>
      )}{' '}
      <span>
        {stories.length < total && `${stories.length.toLocaleString('en')} of `}
        {countStories(total)}
        {hasSamePixels && (isBrief ? ', same pixels' : ', with the same pixels')}
      </span>
    </span>
  );
}

interface AcceptProps {
  causes: Cause[];
  /** What a screen reader calls them. @default the first one's name */
  name?: string;
  /** For a row of the tree, which is one tab stop and has the key A. */
  isSmall?: boolean;
}

export function AcceptButton({ causes, name, isSmall }: AcceptProps) {
  const { acceptance } = useReview();
  const isAccepted = causes.every(acceptance.isAccepted);
  const word = isAccepted ? 'Accepted' : 'Accept';
  return (
    <button
      type="button"
      className={isSmall ? 'pk-button rv-tick' : 'pk-button rv-outlined rv-accept'}
      tabIndex={isSmall ? -1 : undefined}
      aria-pressed={isAccepted}
      aria-label={`${word} ${name ?? causes.slice(0, 1).flatMap(nameCause).join(' ').trim()}`}
      title={isAccepted ? 'Accepted. Press to undo' : 'Accept'}
      onClick={(event) => {
        event.stopPropagation();
        acceptance.choose(causes, !isAccepted);
      }}
    >
      <Icon path={ICONS.check} />
      {!isSmall && word}
    </button>
  );
}
