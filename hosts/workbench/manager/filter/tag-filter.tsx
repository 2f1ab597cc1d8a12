import { type KeyboardEvent, useId, useRef, useState } from 'react';
import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { ICONS } from '../icons.ts';
import type { Filter } from './compute-filter.ts';
import { choose } from './tag-choices.ts';
import { TagList } from './tag-list.tsx';

/** The button beside the search field, the list that it opens, and a line on what is filtered. */
export function TagFilter({ rows, listed, total }: Filter) {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const id = useId();
  if (!rows.length) return null;
  const chosen = rows.filter(({ choice }) => choice !== 'none');
  const names = chosen
    .map(
      ({ title, isKind, choice }) =>
        (choice === 'exclude' ? 'not ' : '') + (isKind ? title.toLowerCase() : title),
    )
    .join(', ');
  const closeOnEscape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !isOpen) return;
    event.preventDefault();
    setOpen(false);
    button.current?.focus();
  };
  return (
    <>
      <button
        ref={button}
        type="button"
        className="pk-button wb-filter-button"
        aria-label={chosen.length ? `Filter by tag: ${chosen.length} chosen` : 'Filter by tag'}
        title="Filter by tag"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        data-active={chosen.length ? '' : undefined}
        onClick={() => setOpen(!isOpen)}
        onKeyDown={closeOnEscape}
      >
        <Icon path={ICONS.filter} />
        {chosen.length || null}
      </button>
      {isOpen && (
        <section id={id} className="wb-tags" aria-label="Tag filter" onKeyDown={closeOnEscape}>
          <TagList rows={rows} />
        </section>
      )}
      <div className="wb-filtered" data-active={chosen.length ? '' : undefined}>
        <span aria-live="polite" title={names}>
          {names && `${listed.size} of ${total}: ${names}`}
        </span>
        {names && (
          <button
            type="button"
            className="pk-button wb-link"
            aria-label="Clear the filter"
            onClick={() => {
              button.current?.focus();
              choose(chosen.map(({ tag }) => [tag, 'none']));
            }}
          >
            Clear
          </button>
        )}
      </div>
    </>
  );
}
