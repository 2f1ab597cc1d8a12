import type { ArgTypes } from '../../channel/events.ts';
import type { ArgType } from '../api/arg-type.ts';
import { matchesName, type NameFilter } from '../api/matches-name.ts';

export interface Row {
  /** The arg's key in `args`. */
  key: string;
  /** What the table calls it. */
  name: string;
  isRequired: boolean;
  argType: ArgType;
}

export interface RowOptions {
  /** Shows only these rows. @default all */
  include?: NameFilter;
  /** Leaves these rows out. @default none */
  exclude?: NameFilter;
  /** The order of the rows within each category. @default 'none' */
  sort?: 'none' | 'alpha' | 'requiredFirst';
}

const byName = (a: Row, b: Row) => a.name.localeCompare(b.name);

/** The rows that a table shows, in its order. */
export function computeRows(argTypes: ArgTypes, { include, exclude, sort }: RowOptions): Row[] {
  const rows = Object.entries(argTypes)
    .filter(([, argType]) => argType && !argType.table?.disable)
    .map(([key, argType]) => ({
      key,
      name: String(argType.name || key),
      isRequired: !!(argType.type?.required ?? argType.table?.type?.required),
      argType,
    }))
    .filter(
      ({ name }) =>
        (!include || matchesName(name, include)) && !(exclude && matchesName(name, exclude)),
    );
  if (sort === 'alpha') return rows.sort(byName);
  if (sort !== 'requiredFirst') return rows;
  return rows.sort((a, b) => Number(b.isRequired) - Number(a.isRequired) || byName(a, b));
}
