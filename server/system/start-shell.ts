import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from 'node:child_process';
import type { Socket } from 'node:net';

const IS_WINDOWS = process.platform === 'win32';

/**
 * Runs `$1` beside a watcher, which waits for the end of a pipe and then kills their group. Only we
 * hold the other end, so it closes however this process ends.
 */
const WATCHED = '(read _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec /bin/sh -c "$1" 3<&-';

/** Runs a line in the shell. All that it starts ends with this process, even with one that is killed. */
export function startShell(
  line: string,
  output: 'pipe' | 'ignore',
  options: Pick<SpawnOptions, 'cwd' | 'env'> = {},
): ChildProcess {
  const stdio = ['ignore', output, output] as const;
  if (IS_WINDOWS)
    return spawn(line, { ...options, shell: true, stdio: [...stdio], windowsHide: true });
  const child = spawn('/bin/sh', ['-c', WATCHED, 'sh', line], {
    ...options,
    stdio: [...stdio, 'pipe'],
    detached: true,
  });
  (child.stdio[3] as Socket | undefined)?.unref();
  return child;
}

/** Ends a shell from `startShell`, with all that it has started. */
export function endShell({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (!pid) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
    else process.kill(-pid, signal);
  } catch {
    // It has ended already.
  }
}
