import { relative, resolve } from 'node:path';
import { isInside, toPosix, toRealPath } from '../../../server/system/paths.ts';
import { decodeText } from '../../../server/system/read-text.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { getChangeKey, parseAcceptedChanges } from '../../../stories/protocol/accepted-changes.ts';
import { findBase } from '../git/find-base.ts';
import { openRepository, type Repository } from '../git/open-repository.ts';
import { readGit, runGit } from '../git/run-git.ts';
import { type History, NO_HISTORY } from './acceptance.ts';

async function readKeys(repository: Repository, commit: string, path: string): Promise<string[]> {
  const entry = await readGit(repository, ['--literal-pathspecs', 'ls-tree', commit, '--', path]);
  const [, type, id = ''] = entry.split(/\s/);
  if (type !== 'blob') return [];
  const { text } = decodeText(await runGit(repository, ['cat-file', 'blob', id]));
  // Nobody can mend a line of the base, so a damaged one is passed over.
  return parseAcceptedChanges(text).changes.map(getChangeKey);
}

/** Reads the copies of the file of accepted changes that the base and the default branch have. */
export async function readHistory(
  file: string,
  baseCommit: string | undefined,
  cwd = process.cwd(),
): Promise<History> {
  if (!baseCommit) return NO_HISTORY;
  const repository = await openRepository(cwd);
  const real = toPosix(toRealPath(resolve(toRealPath(cwd), file)));
  if (!isInside(repository.dir, real)) return NO_HISTORY;
  const path = toPosix(relative(repository.dir, real));
  const spent = await readKeys(repository, baseCommit, path);
  if (!spent.length) return NO_HISTORY;
  // `diff HEAD --accept` must keep what earlier commits of the branch have accepted.
  const fork = await findBase(repository, undefined).catch((error) => {
    if (!(error instanceof UserError)) throw error;
  });
  const onDefaultBranch = new Set(fork ? await readKeys(repository, fork.commit, path) : []);
  return { spent, merged: spent.filter((key) => onDefaultBranch.has(key)) };
}
