import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import type { Plugin } from 'vite';
import { WriteGuard } from '../../../../../server/patches/write-guard.ts';
import { isInPackage, isInside, toRealPath } from '../../../../../server/system/paths.ts';
import { PACKAGE_FILES } from '../../../../../server/vite/package-files.ts';
import { SOURCE_FILE } from '../../../../../server/vite/source-file.ts';
import type { WritePolicy } from '../write-policy.ts';

/** The files of the whole repository. Outside one, as in the base's copy, there are none. */
function listTracked(cwd: string): Set<string> {
  const options = { cwd, encoding: 'utf8', maxBuffer: Number.POSITIVE_INFINITY } as const;
  const { stdout } = spawnSync('git', ['ls-files', '-z', ':/'], options);
  const root = toRealPath(cwd);
  return new Set(
    (stdout ?? '').split('\0').flatMap((path) => (path ? posix.join(root, path) : [])),
  );
}

/**
 * Guards the user's files until the process ends. Unlike in `build`, a plugin cannot rewrite a file
 * that git tracks, such as a route tree. The returned plugin gives the site what it would have written.
 */
export function guardProject(cwd: string, policy: WritePolicy): Plugin {
  let tracked: Set<string> | undefined;
  const guard = new WriteGuard((path, change) => {
    if (isInPackage(path) || isInside(policy.outDir, path)) return policy.isAllowed(path, change);
    tracked ??= listTracked(cwd);
    return !tracked.has(toRealPath(path)) && policy.isAllowed(path, change);
  });
  process.on('exit', () => guard.close());
  return {
    name: 'previewkit:rewritten-files',
    enforce: 'pre',
    load: {
      filter: { id: { include: SOURCE_FILE, exclude: PACKAGE_FILES } },
      handler(id) {
        const standIn = SOURCE_FILE.test(id) && guard.findStandIn(id);
        return standIn ? readFile(standIn, 'utf8').catch(() => undefined) : undefined;
      },
    },
  };
}
