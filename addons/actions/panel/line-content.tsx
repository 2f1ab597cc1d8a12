import { memo } from 'react';
import { formatCount } from '../../api/text.ts';
import { computeArgsPreview, computeEntryPreview, type Token } from '../format/compute-preview.ts';
import { formatAmount, formatTime } from '../format/words.ts';
import type { Row } from '../log/action-log.ts';
import { getField } from '../snapshot/nodes.ts';
import type { Line } from './lines.ts';

const PROBLEMS = {
  released: 'The preview no longer holds this value.',
  unanswered: 'The preview did not answer.',
  unreadable: 'The live value cannot be read.',
};

const Tokens = ({ tokens }: { tokens: Token[] }) =>
  tokens.map(({ tone, text, ref }, index) => (
    <span key={index} className={`pka-${tone}`} data-ref={ref}>
      {text}
    </span>
  ));

function computeTokens(line: Extract<Line, { type: 'entry' | 'pair' }>): Token[] {
  const value = line.type === 'pair' ? (getField(line.value, 'value') ?? null) : line.value;
  return computeEntryPreview(line.name, value, line.type === 'pair' || line.parent === 'map');
}

function CallContent({ row: { name, count, record, frame } }: { row: Row }) {
  return (
    <>
      {frame && <span className="pka-frame">{`${frame} `}</span>}
      {count > 1 && (
        <>
          <span
            className="pk-badge pka-count"
            title={`${formatCount(count)} identical calls in a row`}
          >
            {formatCount(count)}
          </span>{' '}
        </>
      )}
      <span className="pka-name">{name || 'anonymous'}</span>
      <span className="pka-muted">(</span>
      <Tokens tokens={computeArgsPreview(record.args)} />
      <span className="pka-muted">)</span>
    </>
  );
}

function MoreContent({ line }: { line: Extract<Line, { type: 'more' }> }) {
  const { count, value, status } = line;
  const words =
    value.kind === 'getter'
      ? { button: 'Run getter', missing: '', hint: 'It runs now, on the live object.' }
      : {
          button: 'Load more',
          missing: `${formatAmount(count, value)} cut. `,
          hint: 'Loading is a live read.',
        };
  if (status === 'released')
    return <span className="pka-note">{words.missing + PROBLEMS.released}</span>;
  return (
    <>
      {/* The line takes the click and the keys. */}
      <button type="button" className="pka-load" tabIndex={-1}>
        {status === 'loading' ? 'Loading…' : words.button}
      </button>{' '}
      <span className="pka-note">
        {words.missing}
        {status && status !== 'loading' ? PROBLEMS[status] : words.hint}
      </span>
    </>
  );
}

/** The text of a line. */
export const LineContent = memo(function LineContent({ line }: { line: Line }) {
  switch (line.type) {
    case 'call':
      return <CallContent row={line.row} />;
    case 'text':
      return <span className={line.isName ? 'pka-key' : 'pka-string'}>{line.text}</span>;
    case 'more':
      return <MoreContent line={line} />;
    case 'read':
      return (
        <>
          <span className="pka-live">Live read</span>{' '}
          <span className="pka-note">
            at {formatTime(line.time)}. It may have changed since the call.
          </span>
        </>
      );
    default:
      return <Tokens tokens={computeTokens(line)} />;
  }
});
