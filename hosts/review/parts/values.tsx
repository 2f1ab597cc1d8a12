import { useMemo } from 'react';
import type { Cause, CauseKind } from '../../../stories/protocol/diff-report.ts';
import { compareTexts, elideShared, type Part } from '../model/compare-texts.ts';

/** Values up to this long are read at a glance, and need no marks. */
const SHORT = 16;
/** Two values that are longer than this together get a line each, where there is room. */
const ONE_LINE = 64;
const MAX_SWATCHES = 3;
/** Of a longer difference, a list shows only the start. */
const MAX_BRIEF_LENGTH = 120;

/** What is new here is bad news, and needs no "none" before it. */
const FAULTS: CauseKind[] = ['error', 'console', 'a11y'];

const COLOR =
  /#[\da-f]+|\b(?:rgb|hsl|hwb|(?:ok)?l(?:ab|ch)|color)a?\([^()]*\)|(?<![\w./-])[a-z]+(?![\w.(-])/gi;
const NOT_A_COLOR = /^(inherit|initial|unset|revert|currentcolor)$/i;

const OTHER = { old: 'new', new: 'old' } as const;

const findColors = (value: string) =>
  [...new Set(value.slice(0, 1000).match(COLOR))].filter(
    (each) => !NOT_A_COLOR.test(each) && CSS.supports('color', each),
  );

function findChangedColors(value: string, other: string): string[] {
  const shared = findColors(other);
  return findColors(value)
    .filter((color) => !shared.includes(color))
    .slice(0, MAX_SWATCHES);
}

interface ValueProps {
  cause: Cause;
  side: 'old' | 'new';
  parts: Part[];
}

function Value({ cause, side, parts }: ValueProps) {
  const value = cause[side];
  const computed = cause.computed?.[side];
  const hasColors = cause.kind === 'style' || cause.kind === 'variable';
  const other = cause.computed?.[OTHER[side]] ?? cause[OTHER[side]] ?? '';
  const Tag = side === 'old' ? 'del' : 'ins';
  if (!value) return <i className="rv-value">{value === null ? 'none' : 'empty'}</i>;
  return (
    <Tag className="rv-value">
      {hasColors &&
        findChangedColors(computed ?? value, other).map((color) => (
          <span key={color} className="rv-swatch" style={{ color }} />
        ))}
      <bdi>
        {parts.map(({ text, differs }, index) =>
          differs ? <mark key={index}>{text}</mark> : text,
        )}
      </bdi>
      {computed && computed !== value && <small> = {computed}</small>}
    </Tag>
  );
}

function computeParts(cause: Cause, isBrief: boolean): Part[][] {
  const [before, after] = [cause.old ?? '', cause.new ?? ''];
  const isShort = Math.max(before.length, after.length) <= SHORT;
  const onlySpacesDiffer = before.replace(/\s/g, '') === after.replace(/\s/g, '');
  const needsMarks = before && after && (!isShort || onlySpacesDiffer);
  const compared = needsMarks ? compareTexts(before, after) : undefined;
  // A difference says little by itself if it is on one side only, or the end of a name.
  const needsContext = compared?.some(
    (parts) =>
      parts.every(({ differs }) => !differs) ||
      (!parts[0]?.differs && parts[0]?.text.endsWith('-')),
  );
  const both = compared
    ? compared.map((parts) => elideShared(parts, isBrief ? (needsContext ? 7 : 0) : 160))
    : [before, after].map((text) => [{ text, differs: false }]);
  if (!isBrief) return both;
  return both.map((parts) =>
    parts.slice(0, 8).map((part) => ({ ...part, text: part.text.slice(0, MAX_BRIEF_LENGTH) })),
  );
}

/** A cause's old and new value. `isBrief` keeps them to one line, which starts at their difference. */
export function Values({ cause, isBrief = false }: { cause: Cause; isBrief?: boolean }) {
  const [before = [], after = []] = useMemo(() => computeParts(cause, isBrief), [cause, isBrief]);
  if (cause.old === null && cause.new === null) return null;
  const length = (cause.old?.length ?? 0) + (cause.new?.length ?? 0);
  const form = isBrief ? 'brief' : length > ONE_LINE ? 'lines' : 'line';
  const isFault = FAULTS.includes(cause.kind);
  return (
    <span className="rv-values" data-form={form} data-fault={isFault}>
      {!(isFault && cause.old === null) && (
        <>
          <Value cause={cause} side="old" parts={before} />
          <span className="rv-arrow"> → </span>
        </>
      )}
      <Value cause={cause} side="new" parts={after} />
    </span>
  );
}
