import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findNode22 } from '../../../scripts/programs.mjs';

export const benchDir = fileURLToPath(new URL('..', import.meta.url));

/** The arguments that run one of Storybook's commands. */
export const storybookCommand = (...args) => [
  join(benchDir, 'node_modules/storybook/dist/bin/dispatcher.js'),
  ...args,
  '--quiet',
  '--disable-telemetry',
];

/** Starts a script on Node 22 or later, which is thus the same for both tools. It ends with this process. */
export function startTool(args, cwd) {
  const node = findNode22();
  const env = {
    ...process.env,
    NODE_ENV: undefined,
    STORYBOOK_DISABLE_TELEMETRY: '1',
    // Ladle would open one.
    BROWSER: 'none',
    PATH: dirname(node) + delimiter + process.env.PATH,
  };
  // A group of its own, so that stopping it stops its workers too.
  const child = spawn(node, args, { cwd, env, detached: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text;
    });
  }
  const kill = () =>
    child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGKILL');
  const interrupt = () => process.exit(130);
  process.on('exit', kill).on('SIGINT', interrupt).on('SIGTERM', interrupt);
  const exited = once(child, 'exit').finally(() =>
    process.off('exit', kill).off('SIGINT', interrupt).off('SIGTERM', interrupt),
  );
  return { child, exited, kill, fail: () => new Error(`${args.join(' ')} failed:\n${output}`) };
}

/** Runs a script to its end, and rejects with its output if it exits with another code. */
export async function runTool(args, cwd, code = 0) {
  const { exited, fail } = startTool(args, cwd);
  if ((await exited)[0] !== code) throw fail();
}
