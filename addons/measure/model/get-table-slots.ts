import { ROW_GROUPS } from '../../overlay/computed-styles.ts';

/** How many rows back a cell that spans rows is looked for, so that a long table costs no more. */
const MAX_ROWS_BACK = 40;

export const getDisplay = (element: Element): string => getComputedStyle(element).display;
export const isRowGroup = (element: Element): boolean => ROW_GROUPS.includes(getDisplay(element));
export const isRow = (element: Element): boolean => getDisplay(element) === 'table-row';

/** The row above or below, which may be in the next group of rows. */
function findAdjacentRow(row: Element, forwards: boolean): Element | undefined {
  const step = forwards ? 'nextElementSibling' : 'previousElementSibling';
  const search = (first: Element | null): Element | undefined => {
    for (let each = first; each; each = each[step]) {
      if (isRow(each)) return each;
      const inner =
        isRowGroup(each) && search(forwards ? each.firstElementChild : each.lastElementChild);
      if (inner) return inner;
    }
    return undefined;
  };
  const group = row.parentElement;
  return search(row[step]) ?? (group && isRowGroup(group) ? search(group[step]) : undefined);
}

/** Up to `count` rows below or above a row, nearest first. */
function listAdjacentRows(row: Element, forwards: boolean, count: number): Element[] {
  const next = count > 0 && findAdjacentRow(row, forwards);
  return next ? [next, ...listAdjacentRows(next, forwards, count - 1)] : [];
}

/** The rows around a cell, and the cell that fills each of their slots, as `slots[y][x]`. */
export function getTableSlots(cell: Element, ownRow: Element) {
  const spanned = Math.min((cell as HTMLTableCellElement).rowSpan || 1, MAX_ROWS_BACK);
  const rows = [
    ...listAdjacentRows(ownRow, false, MAX_ROWS_BACK).reverse(),
    ownRow,
    ...listAdjacentRows(ownRow, true, spanned),
  ];
  const slots = rows.map((): Element[] => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const child of row.children) {
      if (getDisplay(child) !== 'table-cell') continue;
      const { rowSpan = 1, colSpan = 1 } = child as HTMLTableCellElement;
      while (slots[y]?.[x]) x++;
      // A `rowSpan` of 0 means all the rows that follow. No cell reaches out of its group.
      for (const [down, line] of slots.slice(y, y + (rowSpan || rows.length)).entries()) {
        if (rows[y + down]?.parentElement !== row.parentElement) break;
        for (let across = 0; across < colSpan; across++) line[x + across] = child;
      }
    }
  });
  return { rows, slots };
}
