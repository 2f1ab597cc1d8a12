import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type ReportFiles, removeReportFiles } from '../features/diff/output/report-files.ts';
import { removePart, type Shard } from '../features/diff/shards/part.ts';
import { DATA_SCRIPT } from '../hosts/review/review-files.ts';
import { createFinder } from '../hosts/workbench/node/build/site-files.ts';
import { readRecord } from '../hosts/workbench/node/build/site-record.ts';
import { DEFAULT_PARTS_DIR, DEFAULT_REVIEW_DIR } from '../server/system/output-dir.ts';
import { UserError } from '../server/system/user-error.ts';
import { PREVIEW_PAGE } from '../server/vite/pages.ts';
import { parseShard } from './parse-values.ts';

export interface Outputs extends ReportFiles {
  outputDir?: string;
  shard?: Shard;
}

function removeReview(dir: string): void {
  if (!existsSync(dir) || !statSync(dir).isDirectory()) return;
  const files = readRecord(dir, dir);
  if (!Array.isArray(files) || !files.includes(DATA_SCRIPT) || files.includes(PREVIEW_PAGE)) return;
  // The folder's own record stays, and git is to go on ignoring that.
  const find = createFinder(dir);
  const present = files.filter((file) => file !== '.gitignore' && find(file)?.kind === 'file');
  for (const file of present) rmSync(join(dir, file), { force: true });
}

/** Removes the results of `diff`, so that none is taken for that of a run which failed. */
export function removeOutputs({ outputDir = DEFAULT_REVIEW_DIR, shard, ...files }: Outputs): void {
  try {
    removeReportFiles(files);
    removeReview(outputDir);
    if (shard) removePart(DEFAULT_PARTS_DIR, shard);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError('an earlier result could not be removed.', error);
  }
}

/** The same, for a command line that was refused. */
export function removeNamedOutputs({ shard = '', ...paths }: Record<string, string>): void {
  const outputs: Outputs = paths;
  try {
    outputs.shard = parseShard(shard);
  } catch {
    // No part has such a name.
  }
  removeOutputs(outputs);
}
