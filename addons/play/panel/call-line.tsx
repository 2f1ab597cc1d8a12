import { memo } from 'react';
import { useManagerApi } from '../../api/manager/hooks.ts';
import { Icon } from '../../api/manager/icon.tsx';
import { canOpenInEditor } from '../../api/source/dev-server.ts';
import type { PlayCall } from '../protocol.ts';
import { runUpTo, sendCommand } from './run-up-to.ts';
import { type Shown, StatusIcon } from './status-icon.tsx';

const UP_TO_ICON = 'M2 8h8M7 4.5 10.5 8 7 11.5M13.5 3v10';
const OPEN_ICON = 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5';

interface CallLineProps {
  call: PlayCall;
  status: Shown;
  /** Whether the run has got this far. */
  isReached: boolean;
  /** Tab reaches the buttons of one row, and the arrow keys those of the others. */
  isTabStop: boolean;
  onPoint(id: number | undefined): void;
  onFocus(id: number): void;
}

export const CallLine = memo(function CallLine(props: CallLineProps) {
  const { call, status, isReached, isTabStop, onPoint, onFocus } = props;
  const { id, code, tries = 0, note } = call;
  const [lead, name, args] = code;
  const api = useManagerApi();
  const notes = [tries > 1 && `${tries} tries`, status === 'caught' && 'caught', note];
  const button = {
    type: 'button',
    className: 'pk-button',
    tabIndex: isTabStop ? 0 : -1,
    onFocus: () => onFocus(id),
    onBlur: () => onPoint(undefined),
  } as const;
  return (
    <div
      className="pkp-call"
      data-status={status}
      data-query={call.isQuery || undefined}
      onPointerEnter={() => onPoint(id)}
      // A finger leaves as it lifts, which would show the mark for no time.
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && onPoint(undefined)}
    >
      <StatusIcon status={status} />
      <span className="pkp-code">
        <code>
          {lead}
          <b>{name}</b>
          {args}
        </code>
        {isReached && <span className="pkp-note">{notes.filter(Boolean).join(' · ')}</span>}
      </span>
      <button
        {...button}
        data-drives
        title="Run up to here"
        aria-label={`Run up to ${code.join('')}`}
        onClick={() => runUpTo(api, id)}
      >
        <Icon path={UP_TO_ICON} />
      </button>
      {canOpenInEditor() && (
        <button
          {...button}
          disabled={!isReached}
          title="Open in the editor"
          aria-label={`Open ${name} in the editor`}
          onClick={() => sendCommand(api, { type: 'open', call: id })}
        >
          <Icon path={OPEN_ICON} />
        </button>
      )}
    </div>
  );
});
