import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createJiti } from 'jiti';
import { bin } from '../../../support/workbench.mjs';
import { benchDir, runTool, startTool, storybookCommand } from '../../harness/start-tool.mjs';

const LADLE = join(benchDir, 'node_modules/@ladle/react/lib/cli/cli.js');
const VITE = join(benchDir, 'node_modules/vite/bin/vite.js');

const TOOLS = {
  storybook: {
    dev: storybookCommand('dev', '--ci', '--no-version-updates', '--host', '127.0.0.1'),
    build: [...storybookCommand('build'), '-o'],
    test: [join(benchDir, 'node_modules/vitest/vitest.mjs'), 'run'],
  },
  ladle: { dev: [LADLE, 'serve', '--host', '127.0.0.1'], build: [LADLE, 'build', '-o'] },
  vite: { dev: [VITE, '--host', '127.0.0.1'], build: [VITE, 'build', '--outDir'] },
  ours: { dev: [bin, 'dev'], build: [bin, 'build', '-o'], test: [bin, 'test'] },
};

export const build = (tool, cwd, ...args) => runTool([...TOOLS[tool].build, ...args], cwd);

export const test = (tool, cwd, ...args) => runTool([...TOOLS[tool].test, ...args], cwd);

/** The most megabytes that each process of a group has held, summed. It needs Linux. */
function readPeakMemory(group) {
  const peaks = readdirSync('/proc')
    .filter(Number)
    .map((pid) => {
      try {
        const status = readFileSync(`/proc/${pid}/status`, 'utf8');
        return Number(/NSpgid:\s+(\d+)/.exec(status)[1]) === group
          ? Number(/VmHWM:\s+(\d+)/.exec(status)[1])
          : 0;
      } catch {
        // It has ended, or it is a thread of the kernel.
        return 0;
      }
    });
  const sum = peaks.reduce((a, b) => a + b, 0);
  if (!sum) throw new Error("The server's memory could not be read.");
  return sum / 1024;
}

/** Runs `use(url, getPeakMemory)` as soon as the dev server answers, and stops the server afterwards. */
export async function withDevServer(tool, cwd, use) {
  const { findFreePort } = await createJiti(import.meta.url).import(
    '../../../../cli/find-free-port.ts',
  );
  const port = await findFreePort('127.0.0.1');
  const url = `http://127.0.0.1:${port}/`;
  const { child, exited, kill, fail } = startTool(
    [...TOOLS[tool].dev, '--port', String(port)],
    cwd,
  );
  const answers = () =>
    fetch(url).then(
      ({ ok }) => ok,
      () => false,
    );
  try {
    while (!(await answers())) {
      if (child.exitCode !== null) throw fail();
      await sleep(25);
    }
    return await use(url, () => readPeakMemory(child.pid));
  } finally {
    kill();
    await exited;
  }
}
