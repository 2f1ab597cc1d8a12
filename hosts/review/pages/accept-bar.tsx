import { count } from '../../../addons/api/text.ts';
import { ACCEPTED_FILE } from '../../../stories/protocol/accepted-changes.ts';
import { useReview } from '../model/context.ts';
import { listCauses } from '../model/groups.ts';
import { useKeys } from '../parts/use-keys.ts';
import { RecordChoices } from './record-choices.tsx';

/** How far the review has come, and the ways to accept all and to undo. */
export function AcceptBar() {
  const { data, allGroups, groups, place, acceptance } = useReview();
  const { isAccepted, choose, undo, last, problem } = acceptance;
  const all = allGroups.flatMap(({ cause }) => cause ?? []);
  const listed = groups.flatMap(({ cause }) => cause ?? []);
  const open = listed.filter((cause) => !isAccepted(cause));
  const done = all.filter(isAccepted).length;
  const { group, story } = place;
  const inGroup = groups.find(({ key }) => key === group?.key) ?? group;
  const current = group?.cause
    ? [group.cause]
    : (story?.causes ?? (inGroup ? listCauses(inGroup) : []));
  const acceptAll = () => choose(open, true);
  useKeys({ a: () => choose(current, !current.every(isAccepted)), 'shift+a': acceptAll, u: undo });
  if (!all.length) return null;

  const deed =
    last && `${last.isAccepted ? 'Accepted' : 'Took back'} ${count(last.causes.length, 'cause')}`;
  return (
    <footer className="rv-footer">
      <RecordChoices />
      <div className="rv-progress">
        <progress aria-label="Accepted causes" value={done} max={all.length} />
        <span>
          {done.toLocaleString('en')} of {count(all.length, 'cause')} accepted
        </span>
        <p role="status">
          {problem && <b>Cannot record: {problem}</b>}
          {deed && `${deed}${data.isServed ? ` in ${ACCEPTED_FILE}` : ''}.`}
        </p>
        {last && (
          <button
            type="button"
            className="pk-button"
            aria-keyshortcuts="U"
            title="Undo (U)"
            onClick={undo}
          >
            Undo
          </button>
        )}
        <button
          type="button"
          className="pk-button rv-primary"
          aria-keyshortcuts="Shift+A"
          aria-disabled={!open.length}
          onClick={acceptAll}
        >
          {listed.length < all.length
            ? `Accept ${open.length.toLocaleString('en')} listed`
            : 'Accept all'}
        </button>
      </div>
    </footer>
  );
}
