import type { Row } from './action-log.ts';
import { parseArguments } from './call-record.ts';

const EXPORT_VERSION = 1;

function printRow({ name, time, count, record }: Row, after?: number): string {
  const { size = 0, entries = [] } = parseArguments(record.json);
  const args = entries.map((entry) => entry[1]);
  // A `ref` means nothing once the preview is gone. The user's keys are never keys of this JSON.
  return JSON.stringify(
    { name, time: new Date(time), count, argCount: size, args, after },
    (key, value) => (key === 'ref' ? undefined : value),
  );
}

/** One call a line. Indenting every entry would make the file ten times as long. */
const printList = (lines: string[]) => `[\n${lines.join(',\n')}\n]`;

/** The log as JSON text. It holds what was logged, and nothing that "load more" read later. */
export function exportLog(rows: readonly Row[]): string {
  const actions: string[] = [];
  // A list of their own, so that a reader of `actions` never takes one for an action.
  const messages: string[] = [];
  for (const row of rows) {
    if (row.isMessage) messages.push(printRow(row, actions.length));
    else actions.push(printRow(row));
  }
  const more = messages.length ? `,"console":${printList(messages)}` : '';
  return `{"format":"previewkit-actions","version":${EXPORT_VERSION},"actions":${printList(actions)}${more}}\n`;
}
