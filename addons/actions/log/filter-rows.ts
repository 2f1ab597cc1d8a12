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

/** How long one pass may spend on rows that it has not read before. */
const PASS_MS = 12;

export interface Filtered {
  rows: readonly Row[];
  /** False when older rows were left for another pass, so that typing never waits for them. */
  isComplete: boolean;
}

/** Makes a filter that remembers the text of each row, so that only its first use reads them. */
export function createRowFilter(): (rows: readonly Row[], filter: string) => Filtered {
  const texts = new WeakMap<CallRecord, string>();
  return (rows, filter) => {
    const wanted = normalize(filter.trim());
    if (!wanted) return { rows, isComplete: true };
    const deadline = performance.now() + PASS_MS;
    const found: Row[] = [];
    let isComplete = true;
    for (const row of rows.toReversed()) {
      const known = texts.get(row.record);
      if (known === undefined && !isComplete) continue;
      const text =
        known ?? normalize(`${row.name}\n${computeSearchText(parseArguments(row.record.json))}`);
      if (text.includes(wanted)) found.push(row);
      if (known !== undefined) continue;
      texts.set(row.record, text);
      isComplete = performance.now() < deadline;
    }
    return { rows: found.reverse(), isComplete };
  };
}
