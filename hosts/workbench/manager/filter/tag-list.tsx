import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { ICONS } from '../icons.ts';
import type { TagRow } from './compute-filter.ts';
import { type Choice, choose, getDefaultChoice } from './tag-choices.ts';

function Row({ tag, title, count, choice }: TagRow) {
  const toggle = (wanted: Choice) => choose([[tag, choice === wanted ? 'none' : wanted]]);
  return (
    <div className="wb-tag" data-choice={choice}>
      <label>
        <input type="checkbox" checked={choice === 'include'} onChange={() => toggle('include')} />
        <span title={title}>{title}</span> <small>{count}</small>
      </label>
      <button
        type="button"
        className="pk-button"
        aria-label={`Exclude ${title}`}
        title={`Exclude ${title}`}
        aria-pressed={choice === 'exclude'}
        onClick={() => toggle('exclude')}
      >
        <Icon path={ICONS.exclude} />
      </button>
    </div>
  );
}

/** A row for each tag and each kind of entry, to include or to exclude it. */
export function TagList({ rows }: { rows: TagRow[] }) {
  const groups = {
    Tags: rows.filter((row) => !row.isKind),
    Kinds: rows.filter((row) => row.isKind),
  };
  const hasDefaults = rows.some(({ tag }) => getDefaultChoice(tag) !== 'none');
  return (
    <>
      {Object.entries(groups).map(
        ([name, group]) =>
          group.length > 0 && (
            <fieldset key={name}>
              <legend>{name}</legend>
              {group.map((row) => (
                <Row key={row.tag} {...row} />
              ))}
            </fieldset>
          ),
      )}
      {hasDefaults && (
        <button
          type="button"
          className="pk-button wb-link"
          aria-disabled={rows.every(({ tag, choice }) => choice === getDefaultChoice(tag))}
          onClick={() => choose(rows.map(({ tag }) => [tag, getDefaultChoice(tag)]))}
        >
          Use the project’s defaults
        </button>
      )}
    </>
  );
}
