import { useSyncExternalStore } from 'react';
import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { ICONS } from '../icons.ts';
import { getAffectedStore } from './affected-store.ts';
import type { Filter } from './compute-filter.ts';

const LABEL = 'Show only the stories that your changes affect';

/** The switch beside the search field, and a line on what it found. A built site has neither. */
export function AffectedFilter({ listed, total }: Filter) {
  const store = getAffectedStore();
  const { turn, isOn, isBusy, found, fault } = useSyncExternalStore(store.subscribe, store.get);
  if (!turn) return null;
  const result = found && `${listed.size} of ${total} affected since ${found.base}`;
  const line = isBusy ? 'Finding what your changes affect…' : result;
  return (
    <>
      <button
        type="button"
        className="pk-button wb-filter-button"
        aria-label={LABEL}
        title={LABEL}
        aria-pressed={isOn}
        data-active={isOn ? '' : undefined}
        onClick={() => turn(!isOn)}
      >
        <Icon path={ICONS.changes} />
      </button>
      <div className="wb-affected" aria-live="polite">
        {line ? (
          <p data-active="">{line}</p>
        ) : (
          fault && (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
            <p data-fault="" tabIndex={0}>
              Cannot tell what is affected: {fault}
            </p>
          )
        )}
      </div>
    </>
  );
}
