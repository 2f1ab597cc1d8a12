import { findFork } from '../../../../features/diff/git/find-fork.ts';
import { showPath, survey } from '../../../../features/diff/prepare/survey.ts';
import type { SidesRequest } from '../../../../features/diff/sides/types.ts';
import { toRealPath } from '../../../../server/system/paths.ts';
import { UserError } from '../../../../server/system/user-error.ts';

/** What git says about the working tree and a revision. */
export interface Edited {
  request: SidesRequest;
  /** The files that differ, from the working folder. They are left out if git cannot tell them all. */
  paths?: string[];
}

export async function listEdited(base: string, configDir?: string): Promise<Edited> {
  const request = { base: await findFork(base), configDir };
  // The builds meet such a fault again, and tell of it.
  const found = await survey(toRealPath(process.cwd()), request).catch((error) => {
    if (!(error instanceof UserError)) throw error;
  });
  if (!found || found.notes.length) return { request };
  return { request, paths: found.changes.map(({ path }) => showPath(found, path)) };
}
