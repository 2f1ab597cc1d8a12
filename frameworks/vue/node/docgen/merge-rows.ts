import type { ArgValueType } from '../../../../addons/api/arg-type.ts';
import type { Docgen, DocgenRow } from '../../../../stories/protocol/docgen.ts';
import { joinRows } from './rows.ts';

const getType = (row: DocgenRow) => row.argType?.type as ArgValueType | undefined;

const listOptions = (row: DocgenRow) => {
  const { name, value } = getType(row) ?? {};
  return name === 'enum' && Array.isArray(value) ? value.map(String).sort().join('\n') : undefined;
};

/** Whether the syntax has the better type: the author's order of options, or what TypeScript lacks. */
function isWrittenBetter(computed: DocgenRow, written: DocgenRow): boolean {
  const options = listOptions(written);
  if (options !== undefined && !computed.argType?.control)
    return options === (listOptions(computed) ?? options);
  // An import that only Vite can resolve leaves TypeScript at `any`.
  return /^any(\[\])?$/.test(computed.type?.name ?? '') && !!written.type;
}

function mergeRow(computed: DocgenRow, written: DocgenRow | undefined): DocgenRow {
  if (!written) return computed;
  const { type, argType } = isWrittenBetter(computed, written) ? written : computed;
  const merged = {
    type: type ?? computed.type,
    argType,
    description: written.description ?? computed.description,
    defaultValue: computed.defaultValue ?? written.defaultValue,
  };
  // A cached row has lost its unset fields. Their order must not show that, or two builds differ.
  return { ...merged, ...computed, ...merged };
}

/** What TypeScript computed, in the order written, with all that only the syntax says. */
export function mergeRows(computed: Docgen, written: Docgen | undefined): Docgen {
  const toKey = ({ category, name }: DocgenRow) => `${category} ${name}`;
  const known = new Map(computed.rows?.map((row) => [toKey(row), row]));
  const own = (written?.rows ?? []).map((row) => {
    const other = known.get(toKey(row));
    return other ? mergeRow(other, row) : row;
  });
  return {
    displayName: written?.displayName,
    description: written?.description ?? computed.description,
    rows: joinRows([...own, ...known.values()]),
  };
}
