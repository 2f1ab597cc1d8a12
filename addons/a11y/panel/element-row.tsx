import { useEffect, useRef } from 'react';
import type { FoundElement, Kind } from '../types.ts';

const MAX_RELATED_SHOWN = 5;

interface Props {
  element: FoundElement;
  kind: Kind;
  isChosen: boolean;
  /** Given while the row is to take the focus, and called once it has. */
  onFocused?: () => void;
  onChoose(): void;
}

function getLead(kind: Kind, which: 'one' | 'all', count: number): string {
  if (kind !== 'violations') return kind === 'passes' ? 'Passed' : 'Check by hand';
  return count > 1 ? `Fix ${which} of these` : 'Fix this';
}

function Advice({ kind, which, lines }: { kind: Kind; which: 'one' | 'all'; lines: string[] }) {
  if (!lines.length) return null;
  return (
    <div className="pky-advice">
      <strong>{getLead(kind, which, lines.length)}</strong>
      <ul>
        {[...new Set(lines)].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </div>
  );
}

/** One element of a finding, and what to do about it. */
export function ElementRow({ element, kind, isChosen, onFocused, onChoose }: Props) {
  const { label, html, anyOf, allOf, related } = element;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!onFocused) return;
    button.current?.focus({ preventScroll: true });
    button.current?.parentElement?.scrollIntoView({ block: 'nearest' });
    onFocused();
  }, [onFocused]);
  const isViolation = kind === 'violations';
  const moreRelated = related.length - MAX_RELATED_SHOWN;
  return (
    <li className="pky-element" data-chosen={isChosen || undefined}>
      <button
        ref={button}
        type="button"
        title="Scroll to this element"
        aria-current={isChosen}
        onClick={onChoose}
      >
        <code className="pky-selector">{label}</code> <code>{html}</code>
      </button>
      <div>
        <Advice kind={kind} which="all" lines={isViolation ? allOf : [...allOf, ...anyOf]} />
        {isViolation && <Advice kind={kind} which="one" lines={anyOf} />}
        {kind !== 'passes' && related.length > 0 && (
          <p className="pky-related">
            Related: <code>{related.slice(0, MAX_RELATED_SHOWN).join(', ')}</code>
            {moreRelated > 0 && ` and ${moreRelated} more`}
          </p>
        )}
      </div>
    </li>
  );
}
