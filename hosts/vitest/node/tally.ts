import type { UserValue } from '../../../channel/events.ts';
import type { TestMeta } from '../protocol.ts';

export interface Tally {
  passed: number;
  /** The tests that failed, each as its file and name, by their cause. */
  failures: Map<string, string[]>;
  failed: number;
  /** The ghosts that rendered nothing. */
  empty: string[];
  warned: number;
}

/** The share of the tests that passed, from 0 to 1. Ghosts that rendered nothing count for neither. */
export const computeRate = ({ passed, failed }: Pick<Tally, 'passed' | 'failed'>): number =>
  passed && passed / (passed + failed);

/** @param files The files of Vitest's run, with their tasks. */
export function computeTally(files: UserValue[]): Tally {
  const tally: Tally = { passed: 0, failed: 0, failures: new Map(), empty: [], warned: 0 };
  const addFailure = (label: string, cause = 'Unknown') => {
    tally.failed++;
    tally.failures.set(cause, [...(tally.failures.get(cause) ?? []), label]);
  };
  const readCause = ({ result }: UserValue) => result?.errors?.[0]?.message?.split('\n')[0];
  for (const file of files) {
    if (file.result?.errors?.length) addFailure(file.name, readCause(file));
    for (const task of file.tasks) {
      const meta: TestMeta | undefined = task.meta?.previewkit;
      const label = `${file.name} > ${task.name}`;
      if (meta?.hasWarning) tally.warned++;
      if (meta?.isEmpty) tally.empty.push(label);
      else if (task.result?.state === 'pass') tally.passed++;
      else if (task.result?.state === 'fail') addFailure(label, meta?.cause ?? readCause(task));
    }
  }
  return tally;
}
