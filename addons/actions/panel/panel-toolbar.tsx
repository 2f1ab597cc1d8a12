import { Icon } from '../../api/manager/icon.tsx';
import { formatCalls, formatCount } from '../format/words.ts';
import type { ActionLog, LogState } from '../log/action-log.ts';
import { exportLog } from '../log/export-log.ts';
import { ICONS } from './icons.ts';

interface PanelToolbarProps {
  log: ActionLog;
  state: LogState;
  /** How many rows pass the filter. */
  shown: number;
  /** The result of the user's last command. */
  message: string;
  onClear(): void;
}

function download(json: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  link.download = `actions-${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}.json`;
  link.click();
  // Safari reads the address after the click has returned.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}

function computeSummary({ rows, total, paused, waiting, filter }: LogState, shown: number): string {
  const parts = [];
  if (paused) parts.push(waiting ? `Paused, ${formatCalls(waiting)} waiting` : 'Paused');
  const kept = rows.reduce((sum, row) => sum + row.count, 0);
  if (filter.trim() && rows.length)
    parts.push(`${formatCount(shown)} of ${formatCount(rows.length)} shown`);
  else if (!paused && kept < total)
    parts.push(`Last ${formatCount(kept)} of ${formatCalls(total)}`);
  return parts.join(' · ');
}

export function PanelToolbar({ log, state, shown, message, onClear }: PanelToolbarProps) {
  const { rows, paused, filter } = state;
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
      />
      <span className="pka-summary">
        <span role="status">{message}</span>
        {!message && computeSummary(state, shown)}
      </span>
      <button
        type="button"
        className="pk-button"
        title={paused ? 'Show the calls that are waiting' : 'Hold the rows still while calls go on'}
        aria-pressed={paused}
        onClick={() => log.setPaused(!paused)}
      >
        <Icon path={ICONS.pause} />
        <span className="pka-label">Pause</span>
      </button>
      <button
        type="button"
        className="pk-button"
        title="Export the log as JSON"
        disabled={!rows.length}
        onClick={() => download(exportLog(rows))}
      >
        <Icon path={ICONS.export} />
        <span className="pka-label">Export</span>
      </button>
      <button type="button" className="pk-button" title="Clear the log" onClick={onClear}>
        <Icon path={ICONS.clear} />
        <span className="pka-label">Clear</span>
      </button>
    </div>
  );
}
