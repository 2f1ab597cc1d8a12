import { execFile } from 'node:child_process';
import { getWorkbenchFile } from '../project/own-package.ts';

const RATE = /^Pass rate: (.*)$/m;

/**
 * The ghost pass rate as text, or why there is none. It takes another process, since Vitest and the
 * project's config load once in each.
 * @param env That of this process before the project's config ran.
 */
export function measureGhosts(env: NodeJS.ProcessEnv): Promise<string> {
  const args = [getWorkbenchFile('node/bin'), 'test', '--ghost'];
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      args,
      { env, maxBuffer: 2 ** 28 },
      (_error, stdout, stderr) => {
        const cause =
          [...stderr.matchAll(/^previewkit: (.*)/gm)].at(-1)?.[1] ??
          'previewkit test --ghost failed.';
        resolve(RATE.exec(stdout)?.[1] ?? `not measured, because ${cause}`);
      },
    );
    child.stderr?.on(
      'data',
      (text) => /^Tested \d+ of/.test(text) && process.stdout.write(`  ${text}`),
    );
  });
}
