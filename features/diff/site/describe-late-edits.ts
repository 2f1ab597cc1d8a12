import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isProjectFile } from '../../../server/system/own-package.ts';
import { toPosix } from '../../../server/system/paths.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import type { Site } from '../sides/types.ts';
import { readInputs } from './read-inputs.ts';

/** A note, if a file that went into the working tree's site has been saved since the run began. */
export function describeLateEdits(head: Site, startedAt: number): string[] {
  const saved = readInputs(head).filter((path) => {
    if (!isProjectFile(toPosix(resolve(path)))) return false;
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() && stats.mtimeMs > startedAt && stats.mtimeMs <= Date.now();
  });
  return saved.length
    ? [`${listSome(saved)} changed during this run, perhaps too late to count. Compare again.`]
    : [];
}
