import { accessSync, constants, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { toRealPath } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { writeOutput } from '../../../server/system/write-output.ts';
import type { DiffReport } from '../../../stories/protocol/diff-report.ts';
import { formatMarkdown, MARKDOWN_START } from './format-markdown.ts';

export interface ReportFiles {
  json?: string;
  markdown?: string;
}

const JSON_START = /^\{\s*"version": \d+,\s*"base": \{/;

const findExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : findExisting(dirname(path));

/** Throws if a file or a folder could not be written at `path`. It writes nothing. */
export function checkWritable(path: string, kind: 'file' | 'folder'): void {
  const whole = resolve(path);
  const existing = findExisting(whole);
  const needsFolder = kind === 'folder' || existing !== whole;
  if (statSync(existing).isDirectory() !== needsFolder) {
    const problem = needsFolder ? `${existing} is a file` : 'it is a folder';
    throw new UserError(`${path} cannot be written, since ${problem}. Choose another path.`);
  }
  try {
    accessSync(existing, constants.W_OK);
  } catch (error) {
    throw new UserError(
      `${path} cannot be written. Change its rights, or choose another path.`,
      error,
    );
  }
}

export function checkReportFiles({ json, markdown }: ReportFiles): void {
  if (json && markdown && resolve(json) === resolve(markdown))
    throw new UserError(`--json and --markdown both name ${json}. Give each a file of its own.`);
  for (const file of [json, markdown]) if (file) checkWritable(file, 'file');
}

/** Removes what an earlier run wrote. Any other file stays, since its name may be a slip. */
export function removeReportFiles({ json, markdown }: ReportFiles): void {
  for (const file of [json, markdown]) {
    if (!file || !existsSync(file) || !statSync(file).isFile()) continue;
    const text = readFileSync(file, 'utf8');
    if (JSON_START.test(text) || text.startsWith(MARKDOWN_START)) rmSync(toRealPath(file));
  }
}

export function writeReportFiles(report: DiffReport, { json, markdown }: ReportFiles): void {
  const { version, base, notes, stories } = report;
  // Accepting in the review writes them again, and only a new file is safe from being cut off.
  removeReportFiles({ json, markdown });
  if (json) writeOutput(json, `${JSON.stringify({ version, base, notes, stories }, null, 2)}\n`);
  if (markdown) writeOutput(markdown, formatMarkdown(report));
}
