import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { onTestFinished } from 'vitest';
import { spawnCommand } from '../../support/workbench.mjs';
import { GIT_ENV } from '../diff/repo.mjs';
import { useScratch } from '../diff/sides.mjs';
import { poll } from '../workbench/project.mjs';

const PRELOAD = new URL('./signal-at-step.mjs', import.meta.url);

/**
 * What counts as a step: a process has started, a request is answered, or a file is about to change,
 * in the project or else in a cache or a temporary folder.
 */
const KINDS = ['start', 'answer', 'change', 'scratch'];
const WAYS = ['SIGKILL', 'Ctrl+C', 'SIGINT'];

/** The live processes that have one of these ids, or are in the group that one of them led. */
function listLive(ids) {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,pgid=,stat=,comm='], { encoding: 'utf8' });
  return table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([pid, group, state]) => !state.startsWith('Z') && (ids.has(pid) || ids.has(group)))
    .map(([pid, , , name]) => ({ pid: Number(pid), name }));
}

/**
 * Starts a command that gets a signal at its `point`: the `count`-th step of a `kind`, in one `way`.
 * A file that SIGKILL cuts off is left with half of its text.
 */
export function startToKill(point, { dir }, args, env) {
  const log = useScratch();
  const read = (name) => (existsSync(join(log, name)) ? readFileSync(join(log, name), 'utf8') : '');
  const SIGNAL_PLAN = JSON.stringify({ log, project: dir, point });
  const started = spawnCommand(args, {
    cwd: dir,
    detached: true,
    env: { ...GIT_ENV, ...env, NODE_OPTIONS: `--import=${PRELOAD}`, SIGNAL_PLAN },
  });
  let isOver = false;
  const listLeft = () => listLive(new Set(`${read('pids')}${started.child.pid}`.split(' ')));
  onTestFinished(() => {
    for (const { pid } of isOver ? [] : listLeft()) process.kill(pid, 'SIGKILL');
  });
  return {
    ...started,
    wasSignalled: () => !!read('sent'),
    countSteps: () => Object.fromEntries(KINDS.map((kind) => [kind, read(kind).length])),
    /** Fails unless the command ends, with every process that it started. */
    async expectEnd() {
      await poll(() => ({ point, left: listLeft() })).toEqual({ point, left: [] });
      isOver = true;
    },
  };
}

/** Runs a command to its end or to its point, and checks that no process is left. */
export async function runToKill(...options) {
  const command = startToKill(...options);
  const code = await command.exited;
  await command.expectEnd();
  return { ...command, code };
}

/**
 * Seeded points that take turns in their kind and way. The earliest come first, so that the caches
 * of a killed run cut no later one short.
 * @param steps How many of each kind a whole run takes.
 */
export function choosePoints(steps, amount, kinds = KINDS) {
  const shares = fc.sample(fc.integer({ min: 1, max: 95 }), {
    seed: 1,
    numRuns: amount,
    unbiased: true,
  });
  return shares
    .sort((a, b) => a - b)
    .map((share, index) => {
      const kind = kinds[index % kinds.length];
      const way = WAYS[(index + Math.floor(index / (kinds.length * WAYS.length))) % WAYS.length];
      return { kind, way, count: Math.ceil((steps[kind] * share) / 100) };
    });
}

/** Every file with its bytes, those of git too. */
export const readProject = ({ dir }, ignore = []) =>
  Object.fromEntries(
    globSync('**', { cwd: dir, dot: true, ignore: ['node_modules', ...ignore] }).map((file) => [
      file,
      readFileSync(join(dir, file), 'latin1'),
    ]),
  );
