import { getText, isNode } from '../snapshot/nodes.ts';
import type { Snapshot } from '../snapshot/types.ts';
import type { Row } from './action-log.ts';
import { type CallRecord, parseArguments } from './call-record.ts';

/** Case and quotes do not count, so that `name: "Lamp"` and `name: lamp` find the same rows. */
const normalize = (text: string) => text.toLowerCase().replaceAll('"', '');

function computeSearchText(value: Snapshot): string {
  if (!isNode(value)) return String(value);
  const { kind, name, text, entries = [] } = value;
  const hasKeys = kind !== 'array' && kind !== 'set';
  const parts = entries.map(([key, each]) =>
    hasKeys
      ? `${getText(key) ?? computeSearchText(key)}: ${computeSearchText(each)}`
      : computeSearchText(each),
  );
  return [name, text, parts.join(', ')].filter(Boolean).join(' ');
}

/** Makes a filter that remembers the text of each row, so that only its first use reads them. */
export function createRowFilter(): (rows: readonly Row[], filter: string) => readonly Row[] {
  const texts = new WeakMap<CallRecord, string>();
  const getRowText = ({ name, record }: Row) => {
    let text = texts.get(record);
    if (text === undefined) {
      text = normalize(`${name}\n${computeSearchText(parseArguments(record.json))}`);
      texts.set(record, text);
    }
    return text;
  };
  return (rows, filter) => {
    const wanted = normalize(filter.trim());
    return wanted ? rows.filter((row) => getRowText(row).includes(wanted)) : rows;
  };
}
