import { getBox } from '../../overlay/geometry/get-box.ts';
import type { Sides } from '../types.ts';
import { getLocalRect } from './get-local-rect.ts';
import { computeFlow, computeOutward, mapSides, OPPOSITE, type Side } from './sides.ts';

/** How far back a cell that spans rows is looked for, so that a long table costs no more. */
const MAX_ROWS_BACK = 40;

const getDisplay = (element: Element) => getComputedStyle(element).display;
const isGroup = (element: Element) => /^table-(row|header|footer)-group/.test(getDisplay(element));
const isRow = (element: Element) => getDisplay(element) === 'table-row';

function findTable(cell: Element): Element | undefined {
  for (let each = cell.parentElement; each; each = each.parentElement) {
    if (getDisplay(each).endsWith('table')) return each;
  }
  return undefined;
}

/** The row above or below, which may be in the next group of rows. */
function findAdjacentRow(row: Element, forwards: boolean): Element | undefined {
  const step = forwards ? 'nextElementSibling' : 'previousElementSibling';
  const search = (first: Element | null): Element | undefined => {
    for (let each = first; each; each = each[step]) {
      if (isRow(each)) return each;
      const inner =
        isGroup(each) && search(forwards ? each.firstElementChild : each.lastElementChild);
      if (inner) return inner;
    }
    return undefined;
  };
  const group = row.parentElement;
  return search(row[step]) ?? (group && isGroup(group) ? search(group[step]) : undefined);
}

/** The rows around a cell, and the cell that fills each of their slots. */
function getSlots(cell: Element, row: Element) {
  const rows = [row];
  const extend = (forwards: boolean, count: number) => {
    for (let i = 0; i < count; i++) {
      const next = findAdjacentRow(rows.at(forwards ? -1 : 0) as Element, forwards);
      if (!next) return;
      rows[forwards ? 'push' : 'unshift'](next);
    }
  };
  extend(false, MAX_ROWS_BACK);
  extend(true, Math.min((cell as HTMLTableCellElement).rowSpan || 1, MAX_ROWS_BACK));
  const slots = rows.map((): Element[] => []);
  rows.forEach((each, y) => {
    let x = 0;
    for (const child of each.children) {
      if (getDisplay(child) !== 'table-cell') continue;
      const { rowSpan = 1, colSpan = 1 } = child as HTMLTableCellElement;
      while (slots[y]?.[x]) x++;
      for (const [down, line] of slots.slice(y, y + (rowSpan || rows.length)).entries()) {
        if (rows[y + down]?.parentElement !== each.parentElement) break;
        for (let across = 0; across < colSpan; across++) line[x + across] = child;
      }
    }
  });
  return { rows, slots };
}

const getColumns = (table: Element): Element[] =>
  [...table.querySelectorAll(':scope > colgroup')]
    .flatMap((group) => (group.children.length > 0 ? [...group.children] : group))
    .flatMap((column) => Array((column as HTMLTableColElement).span || 1).fill(column));

/** A cell has half of the widest border that meets each of its edges. */
function getCellBorders(cell: Element, table: Element, row: Element): Sides {
  const { inlineStart, blockStart } = computeFlow(getComputedStyle(table));
  const { rows, slots } = getSlots(cell, row);
  const columns = getColumns(table);
  // Columns at the end that cells only span into are dropped, unless the table declares them.
  const lastStarts = slots.map((line) => line.indexOf(line.at(-1) as Element) + 1);
  const columnCount = Math.max(columns.length, ...lastStarts);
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
    const dx = Number(side === OPPOSITE[inlineStart]) - Number(side === inlineStart);
    const dy = Number(side === OPPOSITE[blockStart]) - Number(side === blockStart);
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
    if (isGroup(child) || isRow(child)) parts.push(getLocalRect(child, box));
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
    return Math.max(0, Math.round(Math.min(...distances) * 64) / 64);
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
