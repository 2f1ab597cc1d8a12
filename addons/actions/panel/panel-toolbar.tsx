import type { ComponentProps } from 'react';
import { keepComposingKey } from '../../api/keyboard.ts';
import { Icon } from '../../api/manager/icon.tsx';
import { formatCount } from '../../api/text.ts';
import { formatCalls } from '../format/words.ts';
import { type ActionLog, countCalls, type LogState } from '../log/action-log.ts';
import { ICONS } from './icons.ts';

interface PanelToolbarProps {
  log: ActionLog;
  state: LogState;
  /** How many rows pass the filter. */
  shown: number;
  /** How many of the console's lines are not shown. */
  hidden: number;
  /** The result of the user's last command. */
  message: string;
  /** Goes to the newest row. There is none while the list follows that row. */
  onFollow: (() => void) | undefined;
  onToggleConsole(): void;
  onExport(): void;
  onClear(): void;
}

function computeSummary({ rows, total, paused, waiting, filter }: LogState, shown: number): string {
  const parts = [];
  if (paused) parts.push(waiting ? `Paused, ${formatCalls(waiting)} waiting` : 'Paused');
  const kept = countCalls(rows);
  if (filter.trim() && rows.length)
    parts.push(`${formatCount(shown)} of ${formatCount(rows.length)} shown`);
  else if (!paused && kept < total)
    parts.push(`Last ${formatCount(kept)} of ${formatCalls(total)}`);
  return parts.join(' · ');
}

type BarButtonProps = ComponentProps<'button'> & { label: string; icon: string };

const BarButton = ({ label, icon, children, ...props }: BarButtonProps) => (
  <button type="button" className="pk-button" {...props}>
    <Icon path={icon} />
    <span className="pka-label">{label}</span>
    {children}
  </button>
);

export function PanelToolbar({
  log,
  state,
  shown,
  hidden,
  message,
  onFollow,
  onToggleConsole,
  onExport,
  onClear,
}: PanelToolbarProps) {
  const { rows, paused, waiting, filter, showsConsole } = state;
  return (
    <div className="pka-bar">
      <input
        type="search"
        className="pk-input"
        aria-label="Filter actions"
        placeholder="Filter by name or content"
        spellCheck={false}
        autoComplete="off"
        value={filter}
        onChange={(event) => log.setFilter(event.target.value)}
        onKeyDown={keepComposingKey}
      />
      <span className="pka-summary">
        <span role="status">{message}</span>
        <span>{computeSummary(state, shown)}</span>
      </span>
      {onFollow && (
        <BarButton
          label="Newest"
          icon={ICONS.down}
          title="Go to the newest row"
          onClick={onFollow}
        />
      )}
      <BarButton
        label="Console"
        icon={ICONS.warning}
        title="Show the console’s warnings and errors among the actions"
        aria-pressed={showsConsole}
        onClick={onToggleConsole}
      >
        {hidden > 0 && <span className="pk-badge pka-hidden">{formatCount(hidden)}</span>}
      </BarButton>
      <BarButton
        label="Pause"
        icon={ICONS.pause}
        title={paused ? 'Show the calls that are waiting' : 'Hold the rows still while calls go on'}
        aria-pressed={paused}
        onClick={() => log.setPaused(!paused)}
      />
      <BarButton
        label="Export"
        icon={ICONS.export}
        title="Export the log as JSON"
        disabled={!rows.length && !waiting}
        onClick={onExport}
      />
      <BarButton label="Clear" icon={ICONS.clear} title="Clear the log" onClick={onClear} />
    </div>
  );
}
