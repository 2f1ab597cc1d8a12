import { posix } from 'node:path';
import { isInside, toRealPath } from '../../../../server/system/paths.ts';

/** Each real folder that these are reached through a link to, with the link's path. */
export function findLinks(folders: Iterable<string>): Map<string, string> {
  const links = new Map<string, string>();
  for (const folder of new Set(folders)) {
    let [real, link] = [toRealPath(folder), folder];
    if (real === link) continue;
    // Up to the link itself, so that a new folder beside this one is found too.
    while (toRealPath(posix.dirname(link)) === posix.dirname(real) && real !== link) {
      const parent = posix.dirname(link);
      if (toRealPath(parent) === parent) break;
      [real, link] = [posix.dirname(real), parent];
    }
    links.set(real, link);
  }
  return links;
}

/** A file's own path, and each path that leads to it through a link. */
export const listPaths = (links: Map<string, string>, file: string): string[] => [
  file,
  ...[...links]
    .filter(([real]) => isInside(real, file))
    .map(([real, link]) => link + file.slice(real.length)),
];
