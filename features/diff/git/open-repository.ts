import { resolve } from 'node:path';
import { toPosix, toRealPath } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { GitError, type GitPlace, readGit } from './run-git.ts';

/** `dir` is the real path of the working tree's root. */
export interface Repository extends GitPlace {
  /** The `.git` folder that all worktrees share. */
  commonDir: string;
  isShallow: boolean;
}

async function read(place: GitPlace): Promise<Repository> {
  const questions = ['--show-toplevel', '--git-common-dir', '--is-shallow-repository'];
  const answer = await readGit(place, ['rev-parse', ...questions]);
  const [root = '', commonDir = '', shallow] = answer.split('\n');
  return {
    dir: toRealPath(root),
    env: place.env,
    commonDir: toPosix(resolve(place.dir, commonDir)),
    isShallow: shallow === 'true',
  };
}

function explain(error: unknown, dir: string): never {
  if (!(error instanceof GitError)) throw error;
  const owned = /(?:dubious ownership in repository at |unsafe repository \()'(.*)'/.exec(
    error.stderr,
  );
  if (owned) {
    throw new UserError(
      `git refuses to read ${owned[1]}, because another user owns it ("dubious ownership"). If you trust it, run: git config --global --add safe.directory "${owned[1]}"`,
    );
  }
  if (!/not a git repository|must be run in a work tree/.test(error.stderr)) throw error;
  throw new UserError(
    `${dir} is not in a git repository, so there is no revision to compare with. Run \`git init\` and commit your files, or run the command in a clone. Without git, \`previewkit diff --base-site DIR\` compares with a built site.`,
  );
}

/** The repository that holds a folder. */
export async function openRepository(dir: string): Promise<Repository> {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  try {
    return await read({ dir });
  } catch (error) {
    // A working tree may have no `.git` of its own.
    if (!GIT_DIR || !GIT_WORK_TREE) return explain(error, dir);
    const env = { GIT_DIR: resolve(GIT_DIR), GIT_WORK_TREE: resolve(GIT_WORK_TREE) };
    return read({ dir, env }).catch(() => explain(error, dir));
  }
}
