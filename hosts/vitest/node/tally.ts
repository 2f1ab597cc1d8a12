import type { RunnerTask, RunnerTestFile } from 'vitest/node';
import { hasOwnFault, readMeta, readStrays } from './read-task.ts';

export interface Tally {
  passed: number;
  /** The tests that failed, each as its file and name, by their cause. */
  failures: Map<string, string[]>;
  failed: number;
  /** The ghosts that rendered nothing. */
  empty: string[];
  warned: number;
  /** The stories that passed while they still waited for something. */
  loading: string[];
}

/** The share of the tests that passed, from 0 to 1. Ghosts that rendered nothing count for neither. */
export const computeRate = ({ passed, failed }: Pick<Tally, 'passed' | 'failed'>): number =>
  passed && passed / (passed + failed);

/** @param files The files of Vitest's run, with their tasks. */
export function computeTally(files: RunnerTestFile[]): Tally {
  const tally: Tally = {
    passed: 0,
    failed: 0,
    failures: new Map(),
    empty: [],
    warned: 0,
    loading: [],
  };
  const addFailure = (label: string, cause = 'Unknown') => {
    tally.failed++;
    tally.failures.set(cause, [...(tally.failures.get(cause) ?? []), label]);
  };
  const readCause = ({ result }: RunnerTask) => result?.errors?.[0]?.message?.split('\n')[0];
  const lateCauses = new Map(
    files.flatMap(readStrays).map(({ storyId, cause }) => [storyId, cause]),
  );
  for (const file of files) {
    if (hasOwnFault(file)) addFailure(file.name, readCause(file));
    for (const task of file.tasks) {
      const meta = readMeta(task);
      const label = `${file.name} > ${task.name}`;
      if (meta?.hasWarning) tally.warned++;
      if (meta?.isLoading) tally.loading.push(label);
      const lateCause = meta && lateCauses.get(meta.storyId);
      if (lateCause && task.result?.state !== 'fail') addFailure(label, lateCause);
      else if (meta?.isEmpty) tally.empty.push(label);
      else if (task.result?.state === 'pass') tally.passed++;
      else if (task.result?.state === 'fail') addFailure(label, meta?.cause ?? readCause(task));
    }
  }
  return tally;
}
