// The text file that records which causes a team has accepted.

import { describeCause, shorten, toOneLine } from './describe-cause.ts';
import type { Cause } from './diff-report.ts';

/** Its name in the config folder. */
export const ACCEPTED_FILE = 'accepted-changes.txt';

const VERSION = 1;
const HEADER = '# Changes accepted with previewkit diff, version';
const COMMIT_LENGTH = 8;

export interface AcceptedChange {
  id: Cause['id'];
  /**
   * The start of the base's commit when it was accepted. No commit can hold its own id, so the line
   * differs from any that the base has for an earlier time when the same change was made.
   */
  base?: string;
  /** For people. It decides nothing. */
  account: string;
}

export interface ParsedChanges {
  changes: AcceptedChange[];
  /** Each has the cause and the remedy. A file that has one must not be written over. */
  problems: { line: number; message: string }[];
}

/** @param baseCommit The report's `base.commit`. */
export function toAcceptedChange(cause: Cause, baseCommit?: string): AcceptedChange {
  const place = cause.file ? `   ${shorten(cause.file, 200)}` : '';
  return {
    id: cause.id,
    ...(baseCommit && { base: baseCommit.slice(0, COMMIT_LENGTH) }),
    account: `${describeCause(cause)}${place}`.trim(),
  };
}

/** The start of a change's line, which tells it from every other. */
export const getChangeKey = ({ id, base }: AcceptedChange): string => (base ? `${id}@${base}` : id);

/** The whole file: its header, and a line for each change, sorted and with none twice. */
export function formatAcceptedChanges(changes: AcceptedChange[]): string {
  const accounts = new Map(changes.map((change) => [getChangeKey(change), change.account]));
  const lines = [...accounts].map(([key, account]) =>
    `${key}  ${toOneLine(account).trim()}`.trim(),
  );
  return [`${HEADER} ${VERSION}`, ...lines.sort(), ''].join('\n');
}

/** Reads the lines in any order, as a merge may leave them. It never throws. */
export function parseAcceptedChanges(text: string): ParsedChanges {
  const parsed: ParsedChanges = { changes: [], problems: [] };
  for (const [index, written] of text.split(/\r\n|\r|\n/).entries()) {
    // This also drops a byte-order mark.
    const line = written.trim();
    const refuse = (message: string) => parsed.problems.push({ line: index + 1, message });
    const [, id, base, account = ''] =
      /^([\da-f]{8})(?:@([\da-f]+))?(?:\s+(.*))?$/s.exec(line) ?? [];
    const version = line.startsWith(HEADER) ? Number(line.slice(HEADER.length)) : undefined;
    if (id) parsed.changes.push({ id, ...(base && { base }), account });
    else if (version !== undefined && version > VERSION) {
      const message = `This file is of version ${version}, and this previewkit reads version ${VERSION}. Update previewkit.`;
      return { changes: [], problems: [{ line: index + 1, message }] };
    } else if (/^(<{7}|={7}|>{7}|\|{7})/.test(line)) {
      refuse(
        'A merge left a conflict marker here. Delete the markers, and keep the lines of both sides.',
      );
    } else if (line && version !== VERSION) {
      refuse(
        `"${shorten(line)}" does not start with a cause's id of eight hex digits. Mend or delete the line.`,
      );
    }
  }
  return parsed;
}
