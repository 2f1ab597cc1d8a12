import { UserError } from '../../../server/system/user-error.ts';
import { askGit } from '../git/run-git.ts';

const ID = /^[\da-f]{8}$/i;

interface Choice {
  /** There is none without `--accept`. */
  wanted?: string[] | 'all';
  /** The revision, if it came right after `--accept`. */
  base?: string;
}

/** Hex digits may be an id, a mistyped one, or a commit. Only git can tell. */
async function isRevision(word: string, cwd: string): Promise<boolean> {
  if (word.includes(',')) return false;
  if (!/^[\da-f]+$/i.test(word)) return true;
  return !!(await askGit({ dir: cwd }, ['rev-parse', '--verify', '--quiet', `${word}^{commit}`]));
}

/**
 * Tells `--accept ID,ID` from `--accept BASE`.
 * @param mayBeBase Whether the command line leaves room for a revision.
 */
export async function readAcceptOption(
  given: (string | true)[],
  mayBeBase: boolean,
  cwd = process.cwd(),
): Promise<Choice> {
  const [first] = given;
  if (!first) return {};
  if (mayBeBase && given.length === 1 && first !== true && (await isRevision(first, cwd)))
    return { wanted: 'all', base: first };
  const ids = given.flatMap((each) =>
    each === true ? [] : each.split(',').map((id) => id.trim()),
  );
  const wrong = ids.find((id) => !ID.test(id));
  if (wrong !== undefined) {
    throw new UserError(
      `"${wrong}" after --accept is not a cause's id, which has eight hex digits. Copy the ids from the start of the causes' lines, with commas between them.`,
    );
  }
  return { wanted: ids.length ? ids.map((id) => id.toLowerCase()) : 'all' };
}
