import { useRef } from 'react';
import { FORCE_REMOUNT } from '../../../channel/core-events.ts';
import { useAddonState, useManagerApi } from '../../api/manager/hooks.ts';
import { Icon } from '../../api/manager/icon.tsx';
import { useStyles } from '../../api/manager/use-styles.ts';
import { count } from '../../api/text.ts';
import { ADDON_ID, CALLS_ID } from '../constants.ts';
import type { PlayRun } from '../play-run.ts';
import type { Calls } from '../protocol.ts';
import { computeRows } from './compute-rows.ts';
import { FailureView } from './failure-view.tsx';
import { PANEL_CSS } from './panel-css.ts';
import { REPLAY_ID, type Replay, runUpTo, sendCommand } from './run-up-to.ts';
import { StepList } from './step-list.tsx';
import { useKeyFocus } from './use-key-focus.ts';

const ICONS = {
  again: 'M13 8a5 5 0 1 1-1.6-3.7M13 2v3h-3',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  continue: 'M5 3.2v9.6L12.5 8z',
  step: 'M3.5 3.5v9L10 8zM12.5 3.5v9',
};
const WORDS = {
  running: 'Running',
  pausing: 'Pausing',
  paused: 'Paused',
  passed: 'Passed',
  failed: 'Failed',
};

function describe({ steps, milliseconds }: PlayRun, callCount: number): string {
  const parts: string[] = [];
  if (steps.length) parts.push(count(steps.length, 'step'));
  if (callCount) parts.push(count(callCount, 'call'));
  if (milliseconds !== undefined) {
    const isShort = milliseconds < 1000;
    parts.push(
      isShort ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`,
    );
  }
  return parts.join(' · ');
}

export function PlayPanel() {
  useStyles(PANEL_CSS);
  const api = useManagerApi();
  const [run] = useAddonState<PlayRun | undefined>(ADDON_ID);
  const [listed] = useAddonState<Calls | undefined>(CALLS_ID);
  const [replay] = useAddonState<Replay | undefined>(REPLAY_ID);
  const { calls = [], pause, isPausing, failedCall } = listed ?? {};
  const isRunning = run?.status === 'running';
  const stepButton = useRef<HTMLButtonElement>(null);
  const stop = isRunning ? pause && `${pause.side} ${pause.call}` : 'end';
  const keyFocus = useKeyFocus(stop, stepButton);
  if (!run) return null;

  const { storyId, steps, failure, failedStep } = run;
  const status = isRunning && pause ? 'paused' : isRunning && isPausing ? 'pausing' : run.status;
  const { groups, omitted } = computeRows({ steps, calls }, failedStep, replay);
  const step = () => {
    if (!isRunning) runUpTo(api, 1);
    else sendCommand(api, pause ? { type: 'continue', until: 0 } : { type: 'pause' });
  };
  const isHeld = status === 'paused' || status === 'pausing';
  const button = { type: 'button', className: 'pk-button' } as const;
  return (
    <div className="pkp" {...keyFocus}>
      <div className="pkp-bar">
        <strong className="pkp-status" data-status={status} role="status">
          {WORDS[status]}
        </strong>
        <span className="pkp-muted">{describe(run, calls.at(-1)?.id ?? 0)}</span>
        <div className="pkp-buttons">
          {(replay || calls.length > 0 || (listed && isRunning)) && (
            <>
              <button
                {...button}
                data-drives
                disabled={!isRunning}
                title={isHeld ? 'Continue' : 'Pause'}
                onClick={() => sendCommand(api, { type: isHeld ? 'continue' : 'pause' })}
              >
                <Icon path={isHeld ? ICONS.continue : ICONS.pause} />
                {isHeld ? 'Continue' : 'Pause'}
              </button>
              <button
                {...button}
                data-drives
                ref={stepButton}
                title={isRunning ? 'Step to the next call' : 'Step from the start'}
                onClick={step}
              >
                <Icon path={ICONS.step} />
                Step
              </button>
            </>
          )}
          <button
            {...button}
            title="Run again"
            onClick={() => {
              replay?.end();
              api.emit(FORCE_REMOUNT, { storyId });
            }}
          >
            <Icon path={ICONS.again} />
            Run again
          </button>
        </div>
      </div>
      {failure && failedStep === undefined && !failedCall && <FailureView failure={failure} />}
      {omitted > 0 && <p className="pkp-hint">Not listed: {count(omitted, 'earlier row')}.</p>}
      <StepList {...{ run, groups, pause, failedCall }} />
      {status === 'passed' && !groups.size && (
        <p className="pkp-hint">
          The play function ran to its end. Name its parts with <code>step()</code> to list them
          here.
        </p>
      )}
    </div>
  );
}
