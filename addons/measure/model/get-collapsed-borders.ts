import { getBox } from '../../overlay/geometry/get-box.ts';
import { roundToLayoutStep } from '../../overlay/geometry/pixel-grid.ts';
import type { Sides } from '../types.ts';
import { getLocalRect } from './get-local-rect.ts';
import { getDisplay, getTableSlots, isRow, isRowGroup } from './get-table-slots.ts';
import { computeFlow, computeOutward, mapSides, OPPOSITE, type Side } from './sides.ts';

function findTable(cell: Element): Element | undefined {
  for (let each = cell.parentElement; each; each = each.parentElement) {
    if (getDisplay(each).endsWith('table')) return each;
  }
  return undefined;
}

/** 1 for a step through `side` that goes with the flow from `start`, -1 against it, 0 across it. */
function computeStep(side: Side, start: Side): number {
  if (side === start) return -1;
  return side === OPPOSITE[start] ? 1 : 0;
}

const getColumns = (table: Element): Element[] =>
  [...table.querySelectorAll(':scope > colgroup')]
    .flatMap((group) => (group.children.length > 0 ? [...group.children] : group))
    .flatMap((column) => Array((column as HTMLTableColElement).span || 1).fill(column));

/** A cell has half of the widest border that meets each of its edges. */
function getCellBorders(cell: Element, table: Element, row: Element): Sides {
  const { inlineStart, blockStart } = computeFlow(getComputedStyle(table));
  const { rows, slots } = getTableSlots(cell, row);
  const columns = getColumns(table);
  // Columns at the end that cells only span into are dropped, unless the table declares them.
  const lastStarts = slots.map((line) => line.indexOf(line.at(-1) as Element) + 1);
  const columnCount = Math.max(columns.length, ...lastStarts);
  /** The elements whose borders can meet a slot: its cell, row, column, their groups and the table. */
  const getOwners = (x: number, y: number): (Element | null | undefined)[] =>
    rows[y] && x >= 0 && x < columnCount
      ? [
          slots[y]?.[x],
          rows[y],
          rows[y].parentElement,
          columns[x],
          columns[x]?.parentElement,
          table,
        ]
      : [];

  const getEdge = (x: number, y: number, side: Side) => {
    const [dx, dy] = [computeStep(side, inlineStart), computeStep(side, blockStart)];
    const [here, there] = [getOwners(x, y), getOwners(x + dx, y + dy)];
    if (here.length === 0 || there[0] === cell) return 0;
    const read = (owners: typeof here, others: typeof here, at: Side) =>
      owners.flatMap((owner) => {
        if (!owner || others.includes(owner)) return [];
        const style = getComputedStyle(owner);
        if (style.getPropertyValue(`border-${at}-style`) === 'hidden') return Number.NaN;
        return Number.parseFloat(style.getPropertyValue(`border-${at}-width`));
      });
    // `hidden` beats every width, as NaN does here.
    return Math.max(...read(here, there, side), ...read(there, here, OPPOSITE[side])) || 0;
  };
  const own = slots.flatMap((line, y) =>
    line.flatMap((each, x) => (each === cell ? { x, y } : [])),
  );
  return mapSides((side) => Math.max(0, ...own.map(({ x, y }) => getEdge(x, y, side))) / 2);
}

/** A table's borders are what lies between its edge and its rows, captions aside. */
function getTableBorders(table: Element): Sides | undefined {
  const box = getBox(table);
  const { blockStart } = computeFlow(getComputedStyle(table));
  const rect = { top: 0, right: box.width, bottom: box.height, left: 0 };
  const parts = [];
  for (const child of table.children) {
    if (isRowGroup(child) || isRow(child)) parts.push(getLocalRect(child, box));
    if (getDisplay(child) !== 'table-caption') continue;
    const style = getComputedStyle(child);
    const side = style.captionSide === 'bottom' ? OPPOSITE[blockStart] : blockStart;
    const margin = Number.parseFloat(style.getPropertyValue(`margin-${OPPOSITE[side]}`));
    const edge = getLocalRect(child, box)[OPPOSITE[side]] - computeOutward(side) * margin;
    rect[side] = edge;
  }
  const shown = parts.filter((part) => part.right > part.left && part.bottom > part.top);
  if (shown.length === 0) return undefined;
  return mapSides((side) => {
    const distances = shown.map((part) => computeOutward(side) * (rect[side] - part[side]));
    return Math.max(0, roundToLayoutStep(Math.min(...distances)));
  });
}

/** The borders of a table or cell whose borders collapse, or `undefined` for any other element. */
export function getCollapsedBorders(
  element: Element,
  style: CSSStyleDeclaration,
): Sides | undefined {
  if (style.display.endsWith('table')) {
    return style.borderCollapse === 'collapse' ? getTableBorders(element) : undefined;
  }
  const table = style.display === 'table-cell' && findTable(element);
  const row = element.parentElement;
  if (!table || !row || getComputedStyle(table).borderCollapse !== 'collapse') return undefined;
  return getCellBorders(element, table, row);
}
