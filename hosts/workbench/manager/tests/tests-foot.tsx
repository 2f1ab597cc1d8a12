import { useId, useSyncExternalStore } from 'react';
import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { useStyles } from '../../../../addons/api/manager/use-styles.ts';
import { capitalise } from '../../../../addons/api/text.ts';
import type { Navigation } from '../navigation.ts';
import { getStatusWord } from '../status/compute-marks.ts';
import { STATUS_ICONS } from '../status/status-mark.tsx';
import { RUN_ICON, STOP_ICON, WATCH_ICON } from './icons.ts';
import { groupByOutcome, OUTCOMES, type Outcome } from './outcomes.ts';
import { SIDEBAR_CSS } from './tests-css.ts';
import { runTests, showOnly, stopTests, useTests, watchTests } from './tests-store.ts';

interface Props {
  navigation: Navigation;
  onSelect(storyId: string): void;
}

const WATCH_LABEL = 'Watch: test what each edit reaches';

/** Why the tests could not run. A command at its end stands apart, and one click selects it. */
function Fault({ text }: { text: string }) {
  const [, cause = text, command] = /^(.*\b(?:Run|with):) (.+)$/s.exec(text) ?? [];
  return (
    <li>
      {capitalise(cause)}{' '}
      {command && (
        <kbd>
          {command
            .split(/( )/)
            .map((word, at) => (word === ' ' ? word : <span key={at}>{word}</span>))}
        </kbd>
      )}
    </li>
  );
}

function Count({ outcome, count, isOn }: { outcome: Outcome; count: number; isOn: boolean }) {
  const { word, value } = OUTCOMES[outcome];
  const icon = STATUS_ICONS[getStatusWord(value)];
  return (
    <button
      type="button"
      className="pk-button"
      title={isOn ? 'List every story' : 'List only these stories'}
      aria-pressed={isOn}
      onClick={() => showOnly(isOn ? undefined : outcome)}
    >
      {icon && (
        <i className="wb-mark" data-status={getStatusWord(value)} data-own="">
          <Icon path={icon} />
        </i>
      )}
      {count} {word}
    </button>
  );
}

/** The foot of the sidebar: the buttons, the sums that filter the list, and what has no row. */
export function TestsFoot({ navigation, onSelect }: Props) {
  const { phase, isWatching, total, due, problems, fault, stories, shown } = useTests();
  const { catalog, tree } = useSyncExternalStore(navigation.state.subscribe, navigation.state.get);
  const hintId = useId();
  useStyles(SIDEBAR_CSS);
  if (!catalog.entries.size) return null;
  const groups = groupByOutcome(stories);
  const isBusy = phase !== 'idle';
  const progress = phase === 'starting' || !total ? 'Starting…' : `${total - due} of ${total}`;
  const sums = [...groups].map(([outcome, ids]) => `${ids.length} ${OUTCOMES[outcome].word}`);
  // The sidebar lists those of the index already.
  const others = problems.filter(({ file }) => !catalog.problems.some((it) => it.file === file));
  const unlisted = (groups.get('failed') ?? []).filter((id) => !tree.stories.has(id));
  return (
    <section className="wb-tests" aria-label="Test run">
      {isBusy && <progress aria-label="Stories tested" max={total || 1} value={total - due} />}
      {(fault || others.length > 0 || unlisted.length > 0) && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
        <ul className="wb-tests-faults" tabIndex={0} aria-label="Other failures">
          {fault && <Fault text={fault} />}
          {others.map(({ file, message }) => (
            <li key={file + message}>
              <code>{file}</code>
              {message}
            </li>
          ))}
          {unlisted.map((id) => (
            <li key={id}>
              Failed, and not in the list:{' '}
              <button type="button" className="wb-tests-link" onClick={() => onSelect(id)}>
                {catalog.entries.get(id)?.title} / {catalog.entries.get(id)?.name}
              </button>
            </li>
          ))}
        </ul>
      )}
      {groups.size > 0 && (
        <div className="wb-tests-sums">
          {[...groups].map(([outcome, { length }]) => (
            <Count key={outcome} outcome={outcome} count={length} isOn={outcome === shown} />
          ))}
        </div>
      )}
      <div className="wb-tests-bar">
        <b>Tests</b>
        <span>{isBusy ? progress : isWatching && 'Watching'}</span>
        <button
          type="button"
          className="pk-button"
          aria-label={WATCH_LABEL}
          title={WATCH_LABEL}
          aria-pressed={isWatching}
          onClick={() => watchTests(!isWatching)}
        >
          <Icon path={WATCH_ICON} />
        </button>
        <button
          type="button"
          className="pk-button wb-tests-button"
          aria-describedby={hintId}
          onClick={() => (isBusy ? stopTests() : runTests(shown && groups.get(shown)))}
        >
          <Icon path={isBusy ? STOP_ICON : RUN_ICON} />
          {isBusy ? 'Stop' : shown ? 'Run these' : 'Run all'}
        </button>
      </div>
      <p id={hintId} hidden>
        Shift+Enter on a row of the list tests that story or folder.
      </p>
      <p className="wb-unseen" aria-live="polite">
        {isBusy ? 'Testing' : fault ? 'The tests could not run' : sums.join(', ')}
      </p>
    </section>
  );
}
