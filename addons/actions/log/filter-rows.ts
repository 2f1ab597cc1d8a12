import {
  computeArgsPreview,
  computeEntryPreview,
  computePreview,
  joinTokens,
} from '../format/compute-preview.ts';
import { isNode } from '../snapshot/nodes.ts';
import type { Snapshot } from '../snapshot/types.ts';
import type { Row } from './action-log.ts';
import { type CallRecord, parseArguments } from './call-record.ts';

/** Case and quotes do not count, nor the spaces in `sku: "Lamp"`, which thus stays one word. */
const normalize = (text: string) =>
  text
    .toLowerCase()
    .replaceAll('"', '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([:,]|=>) ?/g, '$1');

/** What a row shows, closed and fully open, and the whole of each text that it shortens. */
function computeSearchText({ name, record, frame = '' }: Row): string {
  const args = parseArguments(record.json);
  const lines = [frame, `${name || 'anonymous'}(${joinTokens(computeArgsPreview(args))})`];
  function add(value: Snapshot): void {
    if (!isNode(value)) return;
    const { kind, text = '', entries = [] } = value;
    lines.push(text);
    for (const [key, each] of entries) {
      // An index is left out, or a number would match every long list.
      const isItem = kind === 'array' || kind === 'set';
      const tokens = isItem ? computePreview(each) : computeEntryPreview(key, each, kind === 'map');
      const line = joinTokens(tokens);
      lines.push(line);
      for (const part of [key, each]) {
        if (typeof part !== 'string') add(part);
        else if (!line.includes(part)) lines.push(part);
      }
    }
  }
  add(args);
  return normalize(lines.join(' '));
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
    const words = normalize(filter).match(/\S+/g);
    if (!words) return { rows, isComplete: true };
    const deadline = performance.now() + PASS_MS;
    const found: Row[] = [];
    let isComplete = true;
    for (const row of rows.toReversed()) {
      const known = texts.get(row.record);
      if (known === undefined && !isComplete) continue;
      const text = known ?? computeSearchText(row);
      if (words.every((word) => text.includes(word))) found.push(row);
      if (known !== undefined) continue;
      texts.set(row.record, text);
      isComplete = performance.now() < deadline;
    }
    return { rows: found.reverse(), isComplete };
  };
}
