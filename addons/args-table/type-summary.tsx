import { useState } from 'react';
import { splitUnion } from './split-union.ts';
import { Summary } from './summary.tsx';

/** A longer union shows this many members until it is opened. */
const FOLDED_MEMBERS = 8;

/** A type, with a chip for each member of a union. */
export function TypeSummary({ summary, detail }: { summary: string; detail?: string }) {
  const [isOpen, setOpen] = useState(false);
  if (detail && detail !== summary) return <Summary summary={summary} detail={detail} />;
  const members = splitUnion(summary);
  return (
    <div className="pkt-type">
      {members.slice(0, isOpen ? undefined : FOLDED_MEMBERS).map((member) => (
        <code key={member}>{member}</code>
      ))}
      {members.length > FOLDED_MEMBERS && (
        <button
          type="button"
          className="pkt-link"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? 'Show fewer' : `Show ${members.length - FOLDED_MEMBERS} more`}
        </button>
      )}
    </div>
  );
}
