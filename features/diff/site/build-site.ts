import { resolve } from 'node:path';
import { runChild } from '../../../server/system/run-child.ts';
import type { SiteRequest } from './site-request.ts';

/**
 * Builds the stories of the project in `cwd` for a comparison, in a process of its own. It rejects
 * with a `UserError` if the build fails, but not if only some story files are broken.
 */
export function buildSite({
  signal,
  ...given
}: SiteRequest & { signal?: AbortSignal }): Promise<void> {
  const { cwd, outDir, likeSite, remap } = given;
  const request: SiteRequest = {
    ...given,
    cwd: resolve(cwd),
    outDir: resolve(outDir),
    likeSite: likeSite && resolve(likeSite),
    remap: remap && { from: resolve(remap.from), to: resolve(remap.to) },
  };
  // Some tools take the working folder from these, and would read the other side's files.
  const env = { ...process.env, PWD: request.cwd, INIT_CWD: request.cwd };
  const options = { cwd, env, signal, job: 'the build' };
  return runChild('hosts/workbench/node/build/diff-site/main', request, options);
}
