import { remember } from '../api/remember.ts';
import type { Row } from './compute-rows.ts';

export interface Group {
  kind: 'table' | 'category' | 'subcategory';
  rows: Row[];
  subcategories: Map<string, Group>;
  categories: Map<string, Group>;
}

const createGroup = (kind: Group['kind']): Group => ({
  kind,
  rows: [],
  subcategories: new Map(),
  categories: new Map(),
});

const enter = (groups: Map<string, Group>, name: string, kind: Group['kind']): Group =>
  remember(groups, name, () => createGroup(kind));

/** Sorts rows into their categories and subcategories, each in the place of its first row. */
export function groupRows(rows: Row[]): Group {
  const table = createGroup('table');
  for (const row of rows) {
    const { category, subcategory } = row.argType.table ?? {};
    let group = table;
    if (category) group = enter(group.categories, String(category), 'category');
    if (subcategory) group = enter(group.subcategories, String(subcategory), 'subcategory');
    group.rows.push(row);
  }
  return table;
}
