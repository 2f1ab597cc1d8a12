import { expect, onTestFinished, test, vi } from 'vitest';
import { readResults } from '../../../hosts/vitest/node/resident/read-results.ts';
import { computeTally } from '../../../hosts/vitest/node/tally.ts';
import { toStatus } from '../../../hosts/workbench/manager/tests/outcomes.ts';
import { selectStories } from '../../../hosts/workbench/node/dev/tests/plan-run.ts';
import { RunRecord } from '../../../hosts/workbench/node/dev/tests/run-record.ts';
import { TestBoard } from '../../../hosts/workbench/node/dev/tests/test-board.ts';
import { runPlay } from '../../../stories/run-play.ts';

const PATH = './a.stories.tsx';
const entry = (id, more?) => ({ id, type: 'story', importPath: PATH, tags: ['test'], ...more });
const passed = (storyId) => ({ storyId, status: 'passed' });
const task = (storyId, state, errors?) => ({
  name: storyId,
  meta: { previewkit: { storyId } },
  result: { state, errors },
});
const read = (file) => readResults('/app', file, { path: PATH, entries: [] });

test('a late error fails the story that caused it, as in the tally', () => {
  const file = {
    tasks: [task('a', 'pass'), task('b', 'pass')],
    meta: { previewkit: { strays: [{ storyId: 'a', cause: 'late' }] } },
    result: { errors: [{ message: 'late' }] },
  };
  expect(read(file)).toMatchObject({
    results: [{ storyId: 'a', status: 'failed', failure: { message: 'late' } }, passed('b')],
    problems: [],
  });
  expect(computeTally([file])).toMatchObject({ passed: 1, failed: 1 });
});

test('an error that no story caused is a problem of the file', () => {
  const file = {
    tasks: [task('a', 'pass')],
    meta: { previewkit: { strays: [{ cause: 'on load' }] } },
    result: { errors: [{ message: 'on load' }] },
  };
  expect(read(file).problems).toEqual([{ file: PATH, message: 'on load' }]);
});

test('a failure is plain and bounded text, with only the project’s frames', () => {
  const stacks = ['/app/node_modules/x/index.js', '/app/a.tsx'].map((file) => ({
    file,
    line: 2,
    column: 3,
  }));
  const error = { message: `\u001b[31m${'x'.repeat(20_000)}`, stacks };
  expect(read({ tasks: [task('a', 'fail', [error])] }).results[0].failure).toEqual({
    message: `${'x'.repeat(10_000)}…`,
    frames: [{ file: './a.tsx', line: 2, column: 3 }],
  });
});

test('a story for which Vitest has no result fails', () => {
  const record = new RunRecord([entry('a'), entry('b')]);
  record.add(PATH, { results: [passed('a')], problems: [] });
  expect(record.failRest(PATH).results).toMatchObject([{ storyId: 'b', status: 'failed' }]);
});

test('a story is run with its tests', () => {
  const entries = { a: entry('a'), 'a:t': entry('a:t', { parent: 'a' }), b: entry('b') };
  expect([...selectStories({ index: { entries } }, ['a']).ids]).toEqual(['a', 'a:t']);
  expect([...selectStories({ index: { entries } }, ['a:t']).ids]).toEqual(['a:t']);
});

test('a result is out of date on arrival if an edit came after its run began', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const send = vi.fn();
  const board = new TestBoard(send);
  const readMark = () => {
    vi.runAllTimers();
    return toStatus('a', send.mock.lastCall[0].stories.a).value;
  };
  board.outdate([PATH], 20);
  board.record(PATH, 10, [passed('a')], []);
  expect(readMark()).toBe('status-value:modified');
  board.record(PATH, 30, [passed('a')], []);
  expect(readMark()).toBe('status-value:success');
});

test('a mark names the error that a play left unhandled', async () => {
  const listen = (report) => {
    report(new TypeError('no stock'));
    return () => {};
  };
  const context = { parameters: {}, abortSignal: new AbortController().signal };
  const { message } = await runPlay(() => {}, context, listen).catch((error) => error);
  const result = { ...passed('a'), status: 'failed', failure: { message, frames: [] } };
  expect(toStatus('a', { result }).description).toBe('Unhandled TypeError: no stock');
});
