import { isAbsolute } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { RunnerTask, RunnerTestFile } from 'vitest/node';
import { cutText } from '../../../../addons/api/text.ts';
import { isProjectFile } from '../../../../server/system/own-package.ts';
import { toImportPath, toPosix } from '../../../../server/system/paths.ts';
import type {
  TestFailure,
  TestResult,
  TestRun,
} from '../../../../stories/protocol/test-results.ts';
import type { TestFile } from '../../protocol.ts';
import { selectTests } from '../../tester/select-tests.ts';
import { hasOwnFault, readMeta, readStrays } from '../read-task.ts';

/** Testing Library puts the whole page into a message. */
const MAX_FAILURE_LENGTH = 10_000;

const toText = (given: string) =>
  cutText(stripVTControlCharacters(given).trim(), MAX_FAILURE_LENGTH);

function readFailure(root: string, { result }: RunnerTask): TestFailure {
  const { message = 'It failed without a message.', diff, stacks = [] } = result?.errors?.[0] ?? {};
  const frames = stacks
    .filter(({ file }) => isAbsolute(file) && isProjectFile(toPosix(file)))
    .map(({ file, line, column }) => ({ file: toImportPath(root, toPosix(file)), line, column }));
  return { message: toText(message), diff: diff && toText(diff), frames };
}

/**
 * The results that a file has so far, counted as `computeTally` counts them.
 * @param tests What the file was given to test.
 */
export function readResults(root: string, file: RunnerTestFile, tests: TestFile): TestRun {
  const results = new Map<string, TestResult>();
  for (const { entry, isSkipped } of selectTests(tests.entries))
    if (isSkipped) results.set(entry.id, { storyId: entry.id, status: 'skipped' });
  for (const task of file.tasks) {
    const { storyId, notes } = readMeta(task) ?? {};
    const state = task.result?.state;
    if (storyId && state === 'pass') results.set(storyId, { storyId, status: 'passed', notes });
    if (storyId && state === 'fail')
      results.set(storyId, { storyId, status: 'failed', failure: readFailure(root, task) });
  }
  for (const { storyId } of readStrays(file)) {
    if (storyId && results.get(storyId)?.status !== 'failed')
      results.set(storyId, { storyId, status: 'failed', failure: readFailure(root, file) });
  }
  const faults = [tests.problem, hasOwnFault(file) && readFailure(root, file).message];
  return {
    results: [...results.values()],
    problems: faults.flatMap((message) => (message ? { file: tests.path, message } : [])),
  };
}
