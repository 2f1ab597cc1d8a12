import type { PlayFailure } from '../../api/play-events.ts';
import { computeChangedLines } from './compute-changed-lines.ts';

function Value({ name, text, other }: { name: string; text: string; other: string }) {
  return (
    <div data-side={name}>
      <dt>{name}</dt>
      <dd>
        {text === '' && <span className="pkp-muted">an empty string</span>}
        {text !== '' &&
          computeChangedLines(text, other).map(({ number, line, isChanged }) => (
            <div key={number}>{isChanged ? <mark>{line}</mark> : line}</div>
          ))}
      </dd>
    </div>
  );
}

/** V8 starts a stack with the message, which is on show already. */
const getFrames = ({ stack = '', message }: PlayFailure) =>
  stack.includes(message) && message ? stack.slice(stack.indexOf(message) + message.length) : stack;

/** What stopped the play function, with the two values of a failed comparison side by side. */
export function FailureView({ failure }: { failure: PlayFailure }) {
  const { name, message, comparison } = failure;
  const frames = getFrames(failure).replace(/^\s+/gm, '');
  return (
    <div className="pkp-failure">
      <pre className="pkp-message">
        <strong>{name}:</strong> {message}
      </pre>
      {comparison && (
        <dl className="pkp-values">
          <Value name="Expected" text={comparison.expected} other={comparison.actual} />
          <Value name="Actual" text={comparison.actual} other={comparison.expected} />
        </dl>
      )}
      {frames && (
        <details>
          <summary>Stack</summary>
          <pre className="pkp-muted">{frames}</pre>
        </details>
      )}
    </div>
  );
}
