import { useManagerApi } from '../../api/manager/hooks.ts';
import { findReasonToWait } from '../model/find-reason-to-wait.ts';
import type { A11yState } from '../model/state.ts';

const NOTHING_LISTED = {
  violations: [
    'No violations',
    'Rules find only some faults. Try a keyboard and a screen reader too.',
  ],
  incomplete: ['Nothing incomplete', 'axe came to a verdict on every element.'],
  passes: ['No passes', 'No rule both applied and passed.'],
};

function describe({ status, findings, problem, kind }: A11yState, reason?: string): string[] {
  if (findings) return NOTHING_LISTED[kind];
  if (status === 'checking') return ['Checking…'];
  if (status === 'waiting') return ['Waiting for the story', 'It is checked once it has played.'];
  if (status === 'broken') return ['Nothing to check', 'The story did not render.'];
  if (status === 'idle')
    return ['Not checked', `With ${reason}, the check runs only when you ask.`];
  return ['The check could not run', problem ?? '', 'See whether parameters.a11y is right.'];
}

/** Says why the list is empty. */
export function EmptyPanel({ state }: { state: A11yState }) {
  const [heading, ...lines] = describe(state, findReasonToWait(useManagerApi()));
  const hasFailed = state.status === 'done' && !state.findings;
  return (
    <div className="pk-empty" role={hasFailed ? 'alert' : undefined}>
      <strong>{heading}</strong>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </div>
  );
}
