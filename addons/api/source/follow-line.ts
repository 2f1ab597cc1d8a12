import type { SourcePlace } from './types.ts';

/** A place, with the text that its file had then. */
export type Original = SourcePlace & { text?: string | null };

const splitLines = (text: string) => text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
const getIndent = (text = '') => text.length - text.trimStart().length;

function findOnly(lines: string[], text = ''): number {
  const trimmed = lines.map((each) => each.trim());
  const index = trimmed.indexOf(text.trim());
  return index === trimmed.lastIndexOf(text.trim()) ? index : -1;
}

/** The index that a line has after an edit, or -1 if it changed or cannot be told from another. */
function findIndex(before: string[], after: string[], index: number): number {
  if (index >= before.length) return -1;
  const shift = after.length - before.length;
  const isAbove = before.slice(0, index + 1).every((text, at) => text === after[at]);
  const isBelow = before.slice(index).every((text, at) => text === after[index + at + shift]);
  if (isAbove && isBelow && shift) return -1;
  if (isAbove || isBelow) return isAbove ? index : index + shift;
  return findOnly(before, before[index]) < 0 ? -1 : findOnly(after, before[index]);
}

/** Where a place is in the text that its file has now. A line that was itself edited has no number. */
export function followLine({ file, line, column = 1, text }: Original, now: string): SourcePlace {
  if (!line || typeof text !== 'string') return { file };
  const [before, after] = [splitLines(text), splitLines(now)];
  const index = findIndex(before, after, line - 1);
  if (index < 0) return { file };
  const shift = getIndent(after[index]) - getIndent(before[line - 1]);
  return { file, line: index + 1, column: Math.max(1, column + shift) };
}
