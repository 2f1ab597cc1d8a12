import { resolve } from 'node:path';
import type { SourcePlace } from '../../../addons/api/source/types.ts';
import { isFile } from '../../system/find-script.ts';
import { isInside, toPosix, toRealPath } from '../../system/paths.ts';
import { Refusal } from '../serve-calls.ts';

/** An editor that starts says nothing, and may run for hours. One that cannot fails within this time. */
const FAILURE_MS = 300;

const REMEDY = 'Set LAUNCH_EDITOR to its command, such as "code", and restart the dev server.';

/** The real path of a file that lies in one of the folders, also once its links are followed. */
export function findInside(folders: string[], root: string, file: string): string {
  const allowed = folders.flatMap((each) => [toPosix(each), toRealPath(each)]);
  const isAllowed = (path: string) => allowed.some((folder) => isInside(folder, path));
  const given = toPosix(resolve(root, file));
  // Windows would contact another machine just to look at its path.
  const real = given.startsWith('//') && !isAllowed(given) ? given : toRealPath(given);
  if (!isAllowed(real)) throw new Refusal(403, `${file} is outside the project.`);
  if (!isFile(real)) throw new Refusal(404, `${file} is not a file of the project.`);
  return real;
}

/** Starts the user's editor at a place in one of the folders. A relative path starts from `root`. */
export async function openFile(
  folders: string[],
  root: string,
  { file, line = 1, column = 1 }: SourcePlace,
): Promise<void> {
  if (![line, column].every((each) => Number.isSafeInteger(each) && each >= 0))
    throw new Refusal(400, 'A line and a column must be whole numbers, from 1.');
  const target = `${findInside(folders, root, file)}:${line || 1}:${column || 1}`;
  const { default: launchEditor } = await import('launch-editor');
  await new Promise((done, fail) => {
    setTimeout(done, FAILURE_MS);
    launchEditor(target, (_file, reason) => {
      const why = reason?.replace(/^\((code \d+)\)$/, 'exit $1').replace(/\.$/, '');
      const cause = why ? `The editor failed: ${why}.` : 'No editor was found.';
      fail(new Error(`${cause} ${REMEDY}`));
    });
  });
}
