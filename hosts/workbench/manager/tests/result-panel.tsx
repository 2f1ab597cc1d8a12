import { useState } from 'react';
import { PANEL_ID as A11Y_PANEL } from '../../../../addons/a11y/constants.ts';
import { useManagerState } from '../../../../addons/api/manager/context.ts';
import { useManagerApi } from '../../../../addons/api/manager/hooks.ts';
import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { useStyles } from '../../../../addons/api/manager/use-styles.ts';
import { openInEditor } from '../../../../addons/api/source/open-in-editor.ts';
import type { TestFailure, TestFrame } from '../../../../stories/protocol/test-results.ts';
import { useEntries } from '../../../shell/use-entries.ts';
import { RUN_ICON } from './icons.ts';
import { getOutcome, type Outcome } from './outcomes.ts';
import { PANEL_CSS } from './tests-css.ts';
import { runTests, useTests } from './tests-store.ts';

const HEADINGS: Record<Outcome, string> = {
  failed: 'Failed',
  warned: 'Passed with warnings',
  outdated: 'Passed',
  passed: 'Passed',
  skipped: 'Skipped, since it lacks the tag “test”',
};

/** How `previewkit test` starts a failure or a warning that comes from axe. */
const OF_AXE = 'Accessibility violations: ';

const nameFrame = ({ file, line, column }: TestFrame) =>
  `${file.replace(/^\.\//, '')}:${line}:${column}`;

function Failure({ message, diff, frames }: TestFailure) {
  const [editorFault, setEditorFault] = useState('');
  const open = (frame: TestFrame) =>
    openInEditor(frame).then(
      () => setEditorFault(''),
      (error: Error) => setEditorFault(error.message),
    );
  // First, since a message may hold a whole page.
  return (
    <>
      {frames.length > 0 && (
        <p className="wb-result-frames">
          {[...new Map(frames.map((frame) => [nameFrame(frame), frame]))].map(([name, frame]) => (
            <button
              key={name}
              type="button"
              className="wb-tests-link"
              title="Open in the editor"
              onClick={() => open(frame)}
            >
              {name}
            </button>
          ))}
        </p>
      )}
      {editorFault && <p role="alert">{editorFault}</p>}
      <pre data-failure="">{message}</pre>
      {diff && (
        <pre>
          {diff.split(/^/m).map((line, at) => (
            <span key={at} data-sign={line[0]}>
              {line}
            </span>
          ))}
        </pre>
      )}
    </>
  );
}

/** What the test run said of the selected story. The story on the stage is another mount of it. */
export function ResultPanel() {
  const api = useManagerApi();
  const storyId = useManagerState('ResultPanel', (state) => state.storyId) ?? '';
  const hasA11yPanel = useEntries('panel').some(({ id }) => id === A11Y_PANEL);
  const test = useTests().stories.get(storyId);
  useStyles(PANEL_CSS);
  const outcome = getOutcome(test);
  if (!test?.result || !outcome) return null;
  const { failure, notes = [] } = test.result;
  const isOfAxe = [failure?.message, ...notes].some((text) => text?.startsWith(OF_AXE));
  const when = test.isStale ? 'before your last edit' : 'in the last test run';
  return (
    <div className="wb-result">
      <header>
        <p>
          <b data-outcome={outcome}>{HEADINGS[outcome]}</b> {outcome !== 'skipped' && when}
        </p>
        {isOfAxe && hasA11yPanel && (
          <button
            type="button"
            className="pk-button wb-tests-button"
            onClick={() => api.openPanel(A11Y_PANEL)}
          >
            Show the violations
          </button>
        )}
        <button
          type="button"
          className="pk-button wb-tests-button"
          aria-disabled={test.isDue}
          onClick={() => test.isDue || runTests([storyId])}
        >
          <Icon path={RUN_ICON} />
          {test.isDue ? 'Running…' : 'Run again'}
        </button>
      </header>
      {failure && <Failure key={storyId} {...failure} />}
      {notes.map((note) => (
        <pre key={note}>{note}</pre>
      ))}
      {failure && !isOfAxe && (
        <p className="wb-result-note">
          The test has a headless Chromium of its own, and none of your controls, globals or stored
          data. So the story may pass here.
        </p>
      )}
    </div>
  );
}
