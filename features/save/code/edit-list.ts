import type { Draft, Print, Span } from './draft.ts';
import { printBlock } from './print-syntax.ts';

export interface ListEdit {
  /** @default none */
  remove?: Span[];
  /** @default none */
  add?: Print[];
  /** The index of the present item before which the new ones go. @default after the last */
  at?: number;
}

/** An item with any parentheses around it, and the position of its comma. */
interface Entry extends Span {
  comma: number | undefined;
  isKept: boolean;
}

function readEntries(draft: Draft, list: Span, items: Span[], removed: Span[]): Entry[] {
  let position = list.start + 1;
  return items.map((item) => {
    const start = draft.skipTrivia(position);
    let { end } = item;
    while (draft.code[draft.skipTrivia(end)] === ')') end = draft.skipTrivia(end) + 1;
    const next = draft.skipTrivia(end);
    position = next + 1;
    const comma = draft.code[next] === ',' ? next : undefined;
    return { start, end, comma, isKept: !removed.includes(item) };
  });
}

const endOf = ({ end, comma }: Entry) => (comma === undefined ? end : comma + 1);

/** Takes the entry's line with it, unless that has a comment or another entry. */
function removeEntry({ code, edits }: Draft, entry: Entry, followsKept: boolean): void {
  const end = endOf(entry);
  const before = code.slice(code.lastIndexOf('\n', entry.start) - 1, entry.start);
  const lineStart = /\r?\n[ \t]*$/.exec(before)?.[0];
  const [after = '', lineEnd] = /^[ \t]*(?=(\r?\n)?)/.exec(code.slice(end)) ?? [];
  if (lineStart && lineEnd) edits.remove(entry.start - lineStart.length, end + after.length);
  else if (lineStart || !followsKept) edits.remove(entry.start, end + after.length);
  else edits.remove(code.slice(0, entry.start).trimEnd().length, end);
}

/**
 * Adds and removes items of an object, an array or an import, in the layout that it has. Comments
 * stay, and so do edits inside the other items.
 * @param list From the opening bracket to the closing one.
 */
export function editList(draft: Draft, list: Span, items: Span[], edit: ListEdit): void {
  const { remove = [], add = [], at = items.length } = edit;
  if (!remove.length && !add.length) return;
  const { code, edits, style } = draft;
  const entries = readEntries(draft, list, items, remove);
  const kept = entries.filter(({ isKept }) => isKept);
  const gaps = [{ end: list.start + 1 }, ...entries].map(({ end }, index) =>
    code.slice(end, entries[index]?.start ?? list.end),
  );
  if (!kept.length && !gaps.some((gap) => gap.includes('/'))) {
    draft.replace(list, printBlock(draft, `${code[list.start]}${code[list.end - 1]}`, add));
    return;
  }

  const [first, last] = [entries[0], entries.at(-1)];
  const hasTrailingComma = last ? last.comma !== undefined : !!style.trailingComma;
  const previous = entries.slice(0, at).findLast(({ isKept }) => isKept);
  const next = entries.slice(at).find(({ isKept }) => isKept);
  for (const entry of entries)
    if (!entry.isKept) removeEntry(draft, entry, entry.start > (kept[0]?.start ?? list.end));
  const lastKept = kept.at(-1);
  const endsWithNew = add.length > 0 && !next;
  if (lastKept?.comma === undefined) {
    if (lastKept && endsWithNew) edits.appendLeft(lastKept.end, ',');
  } else if (!endsWithNew && !hasTrailingComma) edits.remove(lastKept.comma, lastKept.comma + 1);
  if (!add.length) return;

  const position = previous ? endOf(previous) : list.start + 1;
  const comma = next || hasTrailingComma ? ',' : '';
  if (gaps[0]?.includes('\n')) {
    const indent = first ? draft.indentAt(first.start) : draft.indentAt(list.start) + style.indent;
    const lines = add.map((print) => style.lineEnd + indent + print(indent));
    edits.appendLeft(draft.findLineEnd(position) ?? position, lines.join(',') + comma);
  } else {
    const line = add.map((print) => print(draft.indentAt(position))).join(', ') + comma;
    if (!previous && next) edits.appendLeft(next.start, `${line} `);
    else edits.appendLeft(position, ` ${line}`);
  }
}
