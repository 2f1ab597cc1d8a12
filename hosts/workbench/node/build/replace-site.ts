import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../../../server/system/user-error.ts';
import { MANAGER_PAGE, PREVIEW_PAGE } from '../../../../server/vite/pages.ts';
import { INDEX_FILE } from '../../../../stories/protocol/catalog.ts';
import { listSome } from '../../../../stories/protocol/format-problem.ts';
import { planReplacement } from './plan-replacement.ts';
import { listFiles, listParents, patiently, removeAll, removeIfEmpty } from './site-files.ts';
import { isReserved, RECORD_FILE, readRecord, writeRecord } from './site-record.ts';
import {
  EARLIER_DRAFT,
  findEntryScript,
  looksLikeSite,
  recogniseFiles,
} from './unrecorded-site.ts';

/** These lead to all the other files. */
const ENTRY_FILES = [PREVIEW_PAGE, MANAGER_PAGE, INDEX_FILE];

/** What earlier builds wrote. If that `isComplete`, every other file is known to be the user's. */
function listWritten(dir: string, shown: string) {
  const record = readRecord(dir, shown);
  const recorded = Array.isArray(record) ? record : [];
  // An earlier release may have built here since, and left the record as it was.
  const entry = findEntryScript(dir);
  const isCurrent = Array.isArray(record) && (!entry || record.includes(entry));
  const isComplete = isCurrent || !looksLikeSite(dir);
  const written = isComplete ? recorded : [...recorded, ...recogniseFiles(dir)];
  return { written, isComplete, isDamaged: record === 'damaged' };
}

async function move(from: string, to: string): Promise<void> {
  mkdirSync(dirname(to), { recursive: true });
  await patiently(() => renameSync(from, to));
}

async function removeFiles(dir: string, paths: string[]): Promise<void> {
  for (const path of paths) await patiently(() => rmSync(join(dir, path), { force: true }));
  // The deepest first.
  for (const parent of [...new Set(paths.flatMap(listParents))].sort().reverse())
    removeIfEmpty(join(dir, parent));
}

/** Moves files to a new folder, and returns its name. */
async function setAside(dir: string, paths: string[]): Promise<string> {
  const kept = mkdtempSync(join(dir, '.previewkit-kept-'));
  for (const path of paths) await move(join(dir, path), join(kept, path));
  return basename(kept);
}

/**
 * Moves a draft into its output folder, and resolves with notices. The new files arrive before the
 * pages that need them, and the old ones leave after. Meanwhile the record lists both. So wherever
 * this is cut off, the site works and the next build knows its files.
 */
export async function replaceSite(dir: string, draft: string, shown: string): Promise<string[]> {
  const { written, isComplete, isDamaged } = listWritten(dir, shown);
  const { incoming, alike, conflicts, inTheWay, stale } = planReplacement(dir, draft, written);
  const notices = isDamaged ? [`${RECORD_FILE} in ${shown} was damaged, and is written anew.`] : [];
  if (conflicts.length && isComplete) {
    throw new UserError(
      `the site would replace files in ${shown} that no build wrote: ${listSome(conflicts)}. Move or delete them, or choose another folder with -o.`,
    );
  }
  if (conflicts.length) {
    const kept = await setAside(dir, conflicts);
    notices.push(
      `the new site replaces files that may be yours, so they are now in ${shown}/${kept}: ${listSome(conflicts)}.`,
    );
  }
  // Without a record, a file that equals one in a static folder is taken for an earlier copy of it.
  const own = isComplete ? incoming : [...incoming, ...alike];

  await writeRecord(dir, draft, [...inTheWay, ...stale, ...own]);
  await removeFiles(dir, inTheWay);
  for (const path of incoming.toSorted((a, b) => ENTRY_FILES.indexOf(a) - ENTRY_FILES.indexOf(b))) {
    const target = join(dir, path);
    // By now it holds nothing but empty folders.
    if (lstatSync(target, { throwIfNoEntry: false })?.isDirectory()) await removeAll(target);
    await move(join(draft, path), target);
  }
  await removeFiles(dir, stale);
  await writeRecord(dir, draft, own);

  await removeAll(join(dir, EARLIER_DRAFT));
  if (isComplete) return notices;
  const known = new Set(own);
  const others = listFiles(dir, (name) => !isReserved(name)).filter((path) => !known.has(path));
  const left = `${shown} had no full record of its files. These may be yours, so they stay: ${listSome(others)}.`;
  return others.length ? [...notices, left] : notices;
}
