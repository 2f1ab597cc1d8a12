import type { RunnerTestFile, Vitest } from 'vitest/node';
import type { Suite } from './suite.ts';
import { computeTally, type Tally } from './tally.ts';

const PROGRESS_MS = 2000;

/** Calls `onEnd` with Vitest's files after each run, in the way of any version. */
export function watchRuns(
  major: number,
  onEnd: (files: RunnerTestFile[], errors?: { message?: string }[]) => void,
) {
  return major < 3
    ? { onFinished: onEnd }
    : {
        onTestRunEnd: (modules: { task: RunnerTestFile }[], errors?: { message?: string }[]) =>
          onEnd(
            modules.map(({ task }) => task),
            errors,
          ),
      };
}

/** A line now and then, for a run that does not print each failure. */
function reportProgress(total: number, major: number) {
  let timer: NodeJS.Timeout | undefined;
  // Such as a browser that did not start. Vitest's usual reporter would print it.
  const printFault = (_files: unknown[], errors: { message?: string }[] = []) => {
    for (const { message } of errors) console.error(`previewkit: ${message?.split('\n')[0]}`);
  };
  return {
    [major < 3 ? 'onFinished' : 'onTestRunEnd']: printFault,
    onInit(vitest: Vitest) {
      let printed = 0;
      timer = setInterval(() => {
        const done = vitest.state.getFiles().filter(({ result }) => result?.duration).length;
        if (done > printed && done < total) console.error(`Tested ${done} of ${total} files`);
        printed = done;
      }, PROGRESS_MS).unref();
      vitest.onClose(() => clearInterval(timer));
    },
  };
}

/**
 * Vitest's reporters, and after them one that tallies each run.
 * @param named Those that the user asked for.
 */
export function createReporters(
  suite: Suite,
  major: number,
  named: string[],
  onTally: (tally: Tally) => void,
): unknown[] {
  const usual = suite.kind === 'ghosts' ? reportProgress(suite.include.length, major) : 'default';
  // The JSON reporter prints nothing until the end.
  const isSilent = suite.kind === 'ghosts' && named.join() === 'json';
  return [
    ...(named.length && !isSilent ? named : [...named, usual]),
    watchRuns(major, (files) => onTally(computeTally(files))),
  ];
}
