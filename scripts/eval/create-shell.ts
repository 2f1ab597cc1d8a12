import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';

export interface Ended {
  /** There is none for a command that was stopped. */
  code: number | null;
  output: string;
  timedOut: boolean;
}

export type Shell = (command: string, seconds?: number) => Promise<Ended>;

/** For an install, a build or a test run. */
const STEP_SECONDS = 1800;

function stopGroup(pid: number): void {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // All of it has ended already.
  }
}

/** Runs commands in a folder, each under a time limit, and adds their output to a log. */
export const createShell =
  (cwd: string, log: string, env: Record<string, string> = {}): Shell =>
  async (command, seconds = STEP_SECONDS) => {
    appendFileSync(log, `\n$ ${command}\n`);
    // In a group of its own, so that the servers and browsers that it starts end with it.
    const child = spawn(command, {
      cwd,
      env: { ...process.env, NO_COLOR: '1', ...env },
      shell: true,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const stop = () => child.pid && stopGroup(child.pid);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
        appendFileSync(log, text);
      });
    }
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      stop();
    }, seconds * 1000);
    child.on('exit', stop);
    process.on('exit', stop);
    try {
      const [code] = await once(child, 'close');
      return { code, output, timedOut };
    } finally {
      clearTimeout(timer);
      process.off('exit', stop);
    }
  };
