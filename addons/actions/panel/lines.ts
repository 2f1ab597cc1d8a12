import { wrapText } from '../format/wrap-text.ts';
import type { Row } from '../log/action-log.ts';
import { countCut, findElementRef, getText, isNode } from '../snapshot/nodes.ts';
import type { Kind, Snapshot, SnapshotNode } from '../snapshot/types.ts';
import { type CutText, findCutText } from './find-cut-text.ts';

const COLUMNS_PER_LEVEL = 2;
const MIN_COLUMNS = 16;

/** What "load more" has done to one node. */
export interface LiveReads {
  /** Where each read began, and when. */
  reads: { from: number; time: number }[];
  /** The size that the live value had at the latest read. */
  size?: number;
  status?: 'loading' | 'released' | 'unanswered' | 'unreadable';
}

/** One line of the tree. The tree is flat, so that only the lines in view are rendered. */
export type Line = {
  /** The row's key, then the position at each level. */
  key: string;
  row: Row;
  level: number;
  position: number;
  siblings: number;
  isOpen?: boolean;
} & (
  | { type: 'call' }
  | { type: 'entry'; parent: Kind; name: Snapshot; value: Snapshot }
  | { type: 'pair'; name: Snapshot; value: SnapshotNode }
  | { type: 'text'; text: string; value: Snapshot; isName?: boolean }
  | { type: 'read'; time: number }
  | { type: 'more'; value: SnapshotNode; count: number; status: LiveReads['status'] }
);

type LineContent<Each = Line> = Each extends Line
  ? Omit<Each, 'key' | 'row' | 'level' | 'position' | 'siblings'>
  : never;

export interface LineOptions {
  isOpen(key: string, level: number): boolean;
  getReads(node: SnapshotNode): LiveReads | undefined;
  /** How many characters fit across the panel. */
  columns: number;
}

/** The value of a line. For a call it is the lone argument, or else the list of arguments. */
export function getLineValue(line: Line): Snapshot | undefined {
  if (line.type === 'read' || line.type === 'more') return undefined;
  if (line.type !== 'call') return line.value;
  const { args } = line.row.record;
  return args.size === 1 && args.entries?.[0] ? args.entries[0][1] : args;
}

/** How many characters fit across a line of this level. */
const computeColumns = (level: number, columns: number) =>
  Math.max(columns - (level - 1) * COLUMNS_PER_LEVEL, MIN_COLUMNS);

const getCutText = (line: Line, columns: number): CutText =>
  line.type === 'call' || line.type === 'entry'
    ? findCutText(line, getLineValue(line) as Snapshot, computeColumns(line.level, columns))
    : {};

/** Whether this is a getter that the preview can be asked to run. */
const canRun = ({ kind, ref }: SnapshotNode) => kind === 'getter' && ref !== undefined;

/** Whether a line has more to show, in a panel that is `columns` characters wide. */
export function canOpen(line: Line, columns: number): boolean {
  const value = line.type === 'text' ? undefined : getLineValue(line);
  if (isNode(value) && (value.size || canRun(value))) return true;
  const { name, text } = getCutText(line, columns);
  return !!(name || text);
}

/** The `ref` of the element that hovering a line highlights. */
export function findLineElement(line: Line): number | undefined {
  if (line.type !== 'call') return findElementRef(getLineValue(line));
  const refs = line.row.record.args.entries?.map(([, value]) => findElementRef(value));
  return refs?.find((ref) => ref !== undefined);
}

function listEntries(node: SnapshotNode, from: number, to?: number): LineContent[] {
  return (node.entries ?? []).slice(from, to).map(([name, value]) => {
    if (node.kind !== 'map' || !isNode(name) || !name.size) {
      return { type: 'entry', parent: node.kind, name, value };
    }
    // A key that has entries of its own needs a line of its own.
    const entries: SnapshotNode['entries'] = [
      ['key', name],
      ['value', value],
    ];
    return { type: 'pair', name, value: { kind: 'object', size: 2, entries } };
  });
}

function listChildren(line: Line, options: LineOptions): LineContent[] {
  const value = getLineValue(line) as Snapshot;
  const columns = computeColumns(line.level + 1, options.columns);
  const cut = getCutText(line, options.columns);
  const text = getText(value);
  const listText = (part: string): LineContent[] =>
    wrapText(part, columns).map((each) => ({ type: 'text', text: each, value }));
  const listPart = (from: number, to?: number) =>
    text === undefined
      ? listEntries(value as SnapshotNode, from, to)
      : listText(text.slice(from, to));
  const heading: LineContent[] = [
    ...(cut.name ? wrapText(cut.name, columns) : []).map(
      (each) => ({ type: 'text', text: each, value: cut.name ?? '', isName: true }) as const,
    ),
    ...(cut.text && text === undefined ? listText(cut.text) : []),
  ];
  if (!isNode(value)) return text === undefined ? heading : [...heading, ...listPart(0)];

  const {
    reads = [],
    size = canRun(value) ? 1 : value.size,
    status,
  } = options.getReads(value) ?? {};
  const count = countCut({ ...value, size });
  return [
    ...heading,
    ...listPart(0, reads[0]?.from),
    ...reads.flatMap(({ from, time }, index): LineContent[] => [
      { type: 'read', time },
      ...listPart(from, reads[index + 1]?.from),
    ]),
    ...(count ? [{ type: 'more', value, count, status } as const] : []),
  ];
}

/** The lines of one row: its call, and below it everything that is open. */
export function computeRowLines(row: Row, options: LineOptions): Line[] {
  const lines: Line[] = [];
  function add(line: Line): void {
    lines.push(line);
    // In this order, so that the snapshot of a closed row is not parsed.
    if (!options.isOpen(line.key, line.level) || !canOpen(line, options.columns)) return;
    line.isOpen = true;
    const children = listChildren(line, options);
    for (const [index, content] of children.entries()) {
      add({
        ...content,
        key: `${line.key}-${index}`,
        row,
        level: line.level + 1,
        position: index + 1,
        siblings: children.length,
      });
    }
  }
  add({ type: 'call', key: `${row.key}`, row, level: 1, position: 0, siblings: 0 });
  return lines;
}
