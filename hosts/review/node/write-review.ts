import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { getBuiltFile } from '../../../server/system/own-package.ts';
import { toPosix } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { ICON, ICON_FILE, MANAGER_PAGE, PREVIEW_PAGE } from '../../../server/vite/pages.ts';
import type { AcceptedChange } from '../../../stories/protocol/accepted-changes.ts';
import type { DiffReport } from '../../../stories/protocol/diff-report.ts';
import { OutputFolder } from '../../workbench/node/build/output-folder.ts';
import { readRecord } from '../../workbench/node/build/site-record.ts';
import {
  DATA_SCRIPT,
  PAGE_SCRIPT,
  PICTURES_DIR,
  READY_REVIEW,
  toLayoutScript,
} from '../review-files.ts';
import { printDataScript, printLayoutScript } from './data-scripts.ts';

const IGNORE_FILE = '.gitignore';

const PAGE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Review · previewkit</title>
<link rel="icon" href="./${ICON_FILE}">
</head>
<body>
<div id="root">This review needs scripts, and the files that were written beside it. If it stays empty, download its whole folder and open ${MANAGER_PAGE} there.</div>
<script src="./${PAGE_SCRIPT}"></script>
<script src="./${DATA_SCRIPT}"></script>
</body>
</html>
`;

function openFolder(outDir: string) {
  const dir = toPosix(resolve(outDir));
  const path = toPosix(relative('', dir));
  const shown = path && !path.startsWith('..') ? path : dir;
  // Its notices are about waiting and about repairs, which change nothing in the review.
  const folder = new OutputFolder(dir, shown, () => {});
  folder.check([]);
  if (existsSync(join(dir, PREVIEW_PAGE))) {
    throw new UserError(
      `${shown} holds a built site, which the review would replace. Choose another folder with -o.`,
    );
  }
  return { folder, dir, shown };
}

/** Throws a `UserError` for a folder that `writeReview` would refuse. It writes nothing. */
export function checkReviewFolder(outDir: string): void {
  openFolder(outDir);
}

/** Whether the folder has a `.gitignore` that no review wrote. */
function hasUsersIgnoreFile(dir: string, shown: string): boolean {
  const record = readRecord(dir, shown);
  const isOurs = Array.isArray(record) && record.includes(IGNORE_FILE);
  return !isOurs && existsSync(join(dir, IGNORE_FILE));
}

function writePictures({ stories }: DiffReport, from: string, to: string): void {
  const shots = stories.flatMap((story) => story.shots);
  const pictures = shots.flatMap(({ base, head }) => [base ?? [], head ?? []].flat());
  const images = [
    ...pictures.map(({ image }) => image),
    ...shots.flatMap(({ difference }) => difference ?? []),
  ];
  // A shard's report is a file, which may have been changed or parted from its pictures.
  const find = (name: string) => {
    if (/^\w[\w.-]*$/.test(name) && existsSync(join(from, name))) return join(from, name);
    throw new UserError(
      `the report names the picture ${JSON.stringify(name)}, which is not a file in ${from}. Compare again.`,
    );
  };
  mkdirSync(to);
  for (const name of new Set(images)) copyFileSync(find(name), join(to, name));
  for (const name of new Set(pictures.map(({ layout }) => layout))) {
    const boxes: unknown = JSON.parse(readFileSync(find(name), 'utf8'));
    writeFileSync(join(to, toLayoutScript(name)), printLayoutScript(name, boxes));
  }
}

/**
 * Writes the review's page and files in the place of an earlier review. Other files stay.
 * @param accepted What the project's file of accepted changes holds now.
 */
export async function writeReview(
  report: DiffReport,
  picturesDir: string,
  outDir: string,
  accepted: AcceptedChange[],
): Promise<void> {
  const { folder, dir, shown } = openFolder(outDir);
  const write = (name: string, text: string) => writeFileSync(join(folder.draft, name), text);
  try {
    await folder.startDraft();
    if (!hasUsersIgnoreFile(dir, shown)) write(IGNORE_FILE, '*\n');
    writePictures(report, picturesDir, join(folder.draft, PICTURES_DIR));
    copyFileSync(getBuiltFile(READY_REVIEW.file), join(folder.draft, PAGE_SCRIPT));
    write(DATA_SCRIPT, printDataScript({ report, accepted, isServed: false }));
    write(ICON_FILE, ICON);
    write(MANAGER_PAGE, PAGE);
    await folder.publish();
  } catch (error) {
    const isFromDisk = !!(error as NodeJS.ErrnoException).syscall;
    throw isFromDisk ? new UserError(`${shown} could not be written.`, error) : error;
  } finally {
    await folder.close();
  }
}
