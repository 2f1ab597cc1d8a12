import { Icon } from '../../api/manager/icon.tsx';
import type { A11yState, A11yStore } from '../model/state.ts';
import { KINDS } from '../types.ts';
import { ICONS } from './icons.ts';

export const KIND_NAMES = { violations: 'Violations', incomplete: 'Incomplete', passes: 'Passes' };

interface Props {
  state: A11yState;
  store: A11yStore;
  onRun(): void;
}

function describe({ status, findings }: A11yState): string {
  if (status === 'checking') return 'Checking…';
  const count = findings?.violations.length;
  return count === undefined ? '' : `${count} ${count === 1 ? 'violation' : 'violations'}`;
}

export function PanelToolbar({ state, store, onRun }: Props) {
  const { status, findings, marksAll } = state;
  const canRun = status === 'done' || status === 'idle';
  const runLabel = status === 'idle' ? 'Run the check' : 'Run again';
  return (
    <div className="pky-bar">
      {KINDS.map((kind) => (
        <button
          key={kind}
          type="button"
          className="pk-button pky-kind"
          aria-pressed={kind === state.kind}
          onClick={() => store.set({ kind, openId: undefined, chosen: undefined })}
        >
          {KIND_NAMES[kind]} <span className="pky-count">{findings?.[kind].length}</span>
        </button>
      ))}
      <span className="pky-status" role="status" data-status={status}>
        <span>{describe(state)}</span>
      </span>
      <button
        type="button"
        className="pk-button"
        title="Mark all elements of this list"
        aria-pressed={marksAll}
        onClick={() => store.set({ marksAll: !marksAll })}
      >
        <Icon path={ICONS.marks} />
        <span className="pky-label">Mark all</span>
      </button>
      {/* Not `disabled`, which would drop the focus of the user who has just pressed it. */}
      <button
        type="button"
        className="pk-button"
        title={runLabel}
        aria-disabled={!canRun}
        onClick={() => canRun && onRun()}
      >
        <Icon path={ICONS.again} />
        <span className="pky-label">{runLabel}</span>
      </button>
    </div>
  );
}
