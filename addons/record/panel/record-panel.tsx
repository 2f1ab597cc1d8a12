import { type MouseEvent, useEffect, useRef, useState } from 'react';
import { STORY_PREPARED } from '../../../channel/core-events.ts';
import { useChannel, useManagerApi } from '../../api/manager/hooks.ts';
import { useStyles } from '../../api/manager/use-styles.ts';
import {
  type Command,
  PANEL_ID,
  RECORD_COMMAND,
  RECORD_STATE,
  type Recording,
  type RecordState,
} from '../protocol.ts';
import { CodeView } from './code-view.tsx';
import { Offer } from './offer.tsx';
import { PANEL_CSS } from './panel-css.ts';

const WORDS: Record<Recording['status'], string> = {
  starting: 'Starting…',
  recording: 'Recording',
  checking: 'Checking on a fresh mount…',
  passed: 'Passes on a fresh mount',
  failed: 'Fails on a fresh mount',
  unchecked: 'Not checked',
};

const HINTS: Partial<Record<Recording['status'], string>> = {
  recording: 'Use the story, and then press Stop.',
  failed: 'It can be saved once it passes. Remove a line, mend the story, or record again.',
  unchecked: 'The story or its controls have changed. Check the recording before you save it.',
};

/** A press would take the focus from the story, which a test does not. */
const keepFocus = (event: MouseEvent) => event.preventDefault();

function Introduction({ ownPlay }: Pick<RecordState, 'ownPlay'>) {
  return (
    <div className="pk-empty">
      <strong>Nothing recorded yet</strong>
      <p>
        Press Record and use the story. You get a <code>play</code> function that does the same, and
        asserts the actions that were logged.
        {ownPlay === 'out of reach' &&
          ' It takes the place of the one that this story inherits, which does not run.'}
      </p>
    </div>
  );
}

export function RecordPanel() {
  useStyles(PANEL_CSS);
  const api = useManagerApi();
  const [state, setState] = useState<RecordState>();
  const [afterPlay, setAfterPlay] = useState(true);
  const [code, main] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  const send = (command: Command) => api.emit(RECORD_COMMAND, command);
  useChannel({ [RECORD_STATE]: setState, [STORY_PREPARED]: () => send({ type: 'report' }) });
  useEffect(() => api.emit(RECORD_COMMAND, { type: 'report' } satisfies Command), [api]);
  const { recording, problem, ownPlay = 'none' } = state ?? {};
  const status = recording?.status;
  const isRecording = status === 'recording';
  const count = isRecording ? (recording?.play.lines.length ?? 0) : 0;
  useEffect(() => api.setBadge(PANEL_ID, count), [api, count]);
  const isBusy = status === 'starting' || status === 'checking';
  const isIdle = !isBusy && !isRecording;
  // The check takes the focus into the story.
  const wasChecking = useRef(false);
  useEffect(() => {
    if (wasChecking.current && document.activeElement?.matches('iframe, body'))
      main.current?.focus({ preventScroll: true });
    wasChecking.current = status === 'checking';
  }, [status, main]);
  if (!state) return null;

  const startOrStop = () =>
    !isBusy && send(isRecording ? { type: 'stop' } : { type: 'start', afterPlay });
  const startLabel = recording ? 'Record again' : 'Record';
  const failure = recording?.failure?.line === undefined ? recording?.failure?.message : undefined;
  return (
    <div className="pkr">
      <div className="pkr-bar">
        <button
          ref={main}
          type="button"
          className="pk-button pkr-main"
          data-stops={isRecording}
          aria-disabled={isBusy}
          onMouseDown={keepFocus}
          onClick={startOrStop}
        >
          {isRecording ? 'Stop' : startLabel}
        </button>
        <strong className="pkr-status" data-status={status} role="status">
          {status && WORDS[status]}
        </strong>
        {ownPlay === 'callable' && isIdle && (
          <label>
            <input type="checkbox" checked={afterPlay} onChange={() => setAfterPlay(!afterPlay)} />
            Start after its play function
          </label>
        )}
        {recording && (
          <div className="pkr-end">
            {isIdle && (
              <button type="button" className="pk-button" onClick={() => send({ type: 'check' })}>
                Check again
              </button>
            )}
            <button
              type="button"
              className="pk-button"
              onClick={() => {
                send({ type: 'discard' });
                main.current?.focus();
              }}
            >
              Discard
            </button>
          </div>
        )}
      </div>
      {(problem ?? failure) && (
        <p className="pkr-problem" role="alert">
          {problem ?? failure}
        </p>
      )}
      {!recording && <Introduction ownPlay={ownPlay} />}
      {status && HINTS[status] && <p className="pkr-hint">{HINTS[status]}</p>}
      {recording?.status === 'passed' && (
        <Offer
          recording={recording}
          hasPlay={ownPlay !== 'none'}
          code={code}
          onSaved={() => send({ type: 'forget' })}
        />
      )}
      {!!recording?.play.lines.length && (
        <CodeView
          recording={recording}
          boxRef={code}
          onRemove={isIdle ? (line) => send({ type: 'remove', line }) : undefined}
        />
      )}
      {!!recording?.notes.length && (
        <ul className="pkr-notes" aria-label="Notes">
          {recording.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
