import { toUnicodeEscapes } from '../../addons/api/text.ts';
import type { Cause, CauseKind } from './diff-report.ts';

const MAX_VALUE_LENGTH = 60;
const MAX_MESSAGE_LENGTH = 200;
const MESSAGE_KINDS: CauseKind[] = ['error', 'console', 'a11y'];
/** How much of what two long values share is kept before their first difference. */
const LEAD = 15;
/** Control characters, halves of a pair, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufeff\ufffd]/gu;

/** A user's text as one line that shows what it holds. */
export const toOneLine = (text: string): string =>
  text.replace(/[\t\n\r\u2028\u2029]+/g, ' ').replace(UNPRINTABLE, toUnicodeEscapes);

/** One line of at most `length` characters. */
export function shorten(text: string, length = MAX_VALUE_LENGTH): string {
  const characters = [...toOneLine(text.slice(0, length * 4))];
  const isWhole = characters.length <= length && text.length <= length * 4;
  return isWhole ? characters.join('') : `${characters.slice(0, length - 1).join('')}…`;
}

/** Drops the start that two long values share, so that their difference is in view. */
function skipToDifference(before: string, after: string, length: number): [string, string] {
  if (Math.max(before.length, after.length) <= length) return [before, after];
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  if (shared <= length / 2) return [before, after];
  const skip = (value: string) => `…${value.slice(shared - LEAD).replace(/^\p{Cs}/u, '')}`;
  return [skip(before), skip(after)];
}

function describeValues({ kind, old: before, new: after }: Cause): string {
  const length = MESSAGE_KINDS.includes(kind) ? MAX_MESSAGE_LENGTH : MAX_VALUE_LENGTH;
  const show = (value: string | null) => {
    if (value === null) return '(none)';
    return kind === 'text' || value === '' ? `"${shorten(value, length)}"` : shorten(value, length);
  };
  if (before === null && after === null) return '';
  const values =
    before === null || after === null ? [before, after] : skipToDifference(before, after, length);
  return values.map(show).join(' → ');
}

/** A cause in one line of bounded length, such as `.button  padding-inline 12px → 16px`. */
export function describeCause(cause: Cause): string {
  const element = shorten(cause.element);
  const name = shorten(cause.name);
  const values = describeValues(cause);
  const isGlobal = cause.kind === 'variable' && [':root', 'html', ''].includes(element);
  const label = cause.kind === 'action' && name && values ? `${name}:` : name;
  const parts = isGlobal ? [name, values] : [element, `${label} ${values}`.trim()];
  return parts.filter(Boolean).join('  ') || cause.kind;
}
