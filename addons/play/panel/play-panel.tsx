import { FORCE_REMOUNT } from '../../../channel/core-events.ts';
import { useAddonState, useManagerApi } from '../../api/manager/hooks.ts';
import { Icon } from '../../api/manager/icon.tsx';
import { useStyles } from '../../api/manager/use-styles.ts';
import { ADDON_ID } from '../constants.ts';
import type { PlayRun } from '../play-run.ts';
import { FailureView } from './failure-view.tsx';
import { PANEL_CSS } from './panel-css.ts';
import { StepList } from './step-list.tsx';

const AGAIN_ICON = 'M13 8a5 5 0 1 1-1.6-3.7M13 2v3h-3';
const WORDS = { running: 'Running', passed: 'Passed', failed: 'Failed' };

function describe({ steps, milliseconds }: PlayRun): string {
  const parts = steps.length ? [`${steps.length} ${steps.length === 1 ? 'step' : 'steps'}`] : [];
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
  if (!run) return null;
  const { storyId, status, steps, failure, failedStep } = run;
  return (
    <div className="pkp">
      <div className="pkp-bar">
        <strong className="pkp-status" data-status={status} role="status">
          {WORDS[status]}
        </strong>
        <span className="pkp-muted">{describe(run)}</span>
        <button
          type="button"
          className="pk-button"
          onClick={() => api.emit(FORCE_REMOUNT, { storyId })}
        >
          <Icon path={AGAIN_ICON} />
          Run again
        </button>
      </div>
      {failure && failedStep === undefined && <FailureView failure={failure} />}
      <StepList steps={steps} failure={failure} failedStep={failedStep} />
      {status === 'passed' && !steps.length && (
        <p className="pkp-hint">
          The play function ran to its end. Name its parts with <code>step()</code> to list them
          here.
        </p>
      )}
    </div>
  );
}
