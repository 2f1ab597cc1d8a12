import { canOpenInEditor } from '../../api/source/dev-server.ts';
import { formatCount } from '../../api/text.ts';
import {
  computeArgsPreview,
  computeEntryPreview,
  computePreview,
  joinTokens,
  TAG_LENGTH,
} from '../format/compute-preview.ts';
import { wrapText } from '../format/wrap-text.ts';
import type { Row } from '../log/action-log.ts';
import { getText, isNode } from '../snapshot/nodes.ts';
import type { Kind, Snapshot } from '../snapshot/types.ts';

/** A longer text can be opened however wide the panel is, because a preview may shorten it. */
const SHORT_TEXT = 60;
const SHORT_NAME = 50;
/** What a call's line needs for its time, and for the badge around a count. */
const TIME_COLUMNS = 13;
const BADGE_COLUMNS = 3;
/** The most that its place in the source takes. In a narrower panel, that stands in for the time. */
const PLACE_COLUMNS = 27;
const PLACE_SHARE = 0.45;
const WIDE_COLUMNS = 52;

/** What a line may not show in full. */
export interface CutText {
  /** The name of the action, or the key. */
  name?: string;
  /** The string, or the text that describes the value. */
  text?: string;
}

type ValueLine =
  { type: 'call'; row: Row } | { type: 'entry'; parent: Kind; name: Snapshot; value: Snapshot };

const describe = (value: Snapshot) =>
  getText(value) ?? ((isNode(value) && value.text) || joinTokens(computePreview(value)));

function computeWhole(line: ValueLine): string {
  if (line.type === 'entry')
    return joinTokens(computeEntryPreview(line.name, line.value, line.parent === 'map'));
  return `${line.row.name}(${joinTokens(computeArgsPreview(line.row.record.args))})`;
}

function computeRoom(line: ValueLine, columns: number): number {
  if (line.type === 'entry') return columns;
  const { count, frame } = line.row;
  const badge = count > 1 ? formatCount(count).length + BADGE_COLUMNS : 0;
  const place = canOpenInEditor() ? Math.min(PLACE_COLUMNS, Math.ceil(columns * PLACE_SHARE)) : 0;
  const end = columns >= WIDE_COLUMNS ? place + TIME_COLUMNS : Math.max(place, TIME_COLUMNS);
  return columns - end - badge - (frame ? frame.length + 1 : 0);
}

/** The parts of a line that need lines of their own, where `columns` characters fit across it. */
export function findCutText(line: ValueLine, value: Snapshot, columns: number): CutText {
  const overflows = (text: string) => wrapText(text, computeRoom(line, columns)).length > 1;
  const name = line.type === 'call' ? line.row.name : describe(line.name);
  const cut: CutText = name.length > SHORT_NAME || overflows(`${name}: …`) ? { name } : {};
  if (line.type === 'call' && value === line.row.record.args) return cut;

  const node = isNode(value) ? value : undefined;
  const own = getText(value) ?? node?.text;
  const isLong = !!own && own.length > (node?.kind === 'node' ? TAG_LENGTH : SHORT_TEXT);
  if (isLong || getText(value)?.includes('\n')) return { ...cut, text: own };
  if (!node?.size || node.kind === 'string')
    return overflows(computeWhole(line)) ? { ...cut, text: describe(value) } : cut;
  // Its entries get lines of their own anyway.
  const title = own ?? node.name;
  return title && overflows(`${name}: ${title}…`) ? { ...cut, text: title } : cut;
}
