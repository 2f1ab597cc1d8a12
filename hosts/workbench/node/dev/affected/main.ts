import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { prepareSides } from '../../../../../features/diff/prepare/prepare-sides.ts';
import type { SidesRequest } from '../../../../../features/diff/sides/types.ts';
import { computeReach } from '../../../../../features/diff/site/compute-reach.ts';
import { toImportPath, toPosix } from '../../../../../server/system/paths.ts';
import { answerParent } from '../../../../../server/system/run-child.ts';
import { INDEX_FILE, type StoryIndex } from '../../../../../stories/protocol/catalog.ts';

/** The story files that the working tree reaches, and the edited files, which may be docs pages. */
async function listAffected(request: SidesRequest): Promise<string[]> {
  const { base, head, edits, close } = await prepareSides(request, () => {});
  try {
    const index: StoryIndex = JSON.parse(await readFile(join(head.dir, INDEX_FILE), 'utf8'));
    const { isReached } = computeReach(base, head, edits);
    const root = toPosix(process.cwd());
    const reached = Object.values(index.entries)
      .map(({ importPath }) => importPath)
      .filter(isReached);
    return [
      ...new Set([
        ...reached,
        ...edits.map(({ file }) => toImportPath(root, posix.join(root, file))),
      ]),
    ];
  } finally {
    await close();
  }
}

await answerParent(listAffected);
