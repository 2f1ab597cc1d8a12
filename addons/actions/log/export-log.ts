import type { Row } from './action-log.ts';
import { parseArguments } from './call-record.ts';

const EXPORT_VERSION = 1;

/** The log as JSON text. It holds what was logged, and nothing that "load more" read later. */
export function exportLog(rows: readonly Row[]): string {
  const actions = rows.map(({ name, time, count, record }) => {
    const { size = 0, entries = [] } = parseArguments(record.json);
    const args = entries.map((entry) => entry[1]);
    return { name, time: new Date(time), count, argCount: size, args };
  });
  // A `ref` means nothing once the preview is gone. The user's keys are never keys of this JSON.
  const lines = actions.map((each) =>
    JSON.stringify(each, (key, value) => (key === 'ref' ? undefined : value)),
  );
  // One call a line. Indenting every entry would make the file ten times as long.
  return `{"format":"previewkit-actions","version":${EXPORT_VERSION},"actions":[\n${lines.join(',\n')}\n]}\n`;
}
