import { expect, onTestFinished, test } from 'vitest';
import { ActionLog } from '../../../addons/actions/log/action-log.ts';
import { createRowFilter } from '../../../addons/actions/log/filter-rows.ts';
import { readPayload } from '../../../addons/actions/log/read-payload.ts';
import { spyOnConsole } from '../../support/console.ts';
import { payloadOf } from '../../unit/actions/log-calls.ts';

function createLog(parameters?) {
  const log = new ActionLog();
  onTestFinished(() => log.close());
  let next = 0;
  const add = (args, options?) => log.add(readPayload(payloadOf(args, options), parameters));
  /** Logs calls that all differ, and returns the number of rows. */
  const fill = (count, options?) => {
    for (let index = 0; index < count; index++) add([next++], options);
    return log.getRows().length;
  };
  return { log, add, fill };
}

test.each([
  [undefined, 50],
  [{ limit: 5 }, 5],
])('a call that chose no limit keeps the rows that did, with %j', (parameters, usual) => {
  const { log, fill } = createLog(parameters);
  fill(70, { limit: 100 });
  expect([fill(1), fill(60), fill(50)]).toEqual([71, 100, usual]);
  fill(70, { limit: 100 });
  expect(fill(5, { limit: 3 })).toBe(3);
  fill(1, { clearOnStoryChange: false });
  fill(1, { limit: 100 });
  log.changeStory();
  expect(fill(60)).toBe(usual);
});

class Counter {
  #count;
  constructor(count) {
    this.#count = count;
  }
  read() {
    return this.#count;
  }
}

function createPaste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  return new ClipboardEvent('paste', { clipboardData });
}

const custom = document.createElement('size-field');
const password = Object.assign(document.createElement('input'), { type: 'password' });

test.each([
  ['private state', (text) => new Counter(text)],
  ['a getter', (text) => Object.defineProperty({}, 'size', { get: () => text })],
  ['a paste', createPaste],
  ['a file', (text) => new File([text], 'a.txt', { lastModified: 0 })],
  ['a promise', (text) => Promise.resolve(text)],
  ['a closure', (text) => () => text],
  ['a custom element', (text) => Object.assign(custom, { size: text })],
  ['a password', (value) => Object.assign(password, { value })],
  ['a long URL', (text) => new URL(`data:,${'x'.repeat(3000)}${text}`)],
])('calls that differ in %s do not share a row', (_, create) => {
  const { log, add } = createLog();
  for (const text of 'ab') add([{ inside: create(text) }]);
  expect(log.getRows().map(({ count }) => count)).toEqual([1, 1]);
});

test('calls that were recorded whole share a row', () => {
  const { log, add } = createLog();
  for (const _ of 'ab')
    add([new Map([[1, [new Date(0), 5n]]]), new MouseEvent('click'), document.body]);
  expect(log.getRows().map(({ count }) => count)).toEqual([2]);
});

test.each([
  ...['logged(', '{sku', 'tags: ["x"', '"k" => 1', '5n', 'logged lamp', 'sku:lamp', 'Map(1)'].map(
    (text) => [text, 1],
  ),
  ...['C:\\a', 'C:\\\\a', 'deep: Set(1) {7n}'].map((text) => [text, 1]),
  ...['logged desk', 'sku: x', '"k" => 5', '0:'].map((text) => [text, 0]),
])('the filter %s keeps %i row', (text, count) => {
  const { log, add } = createLog();
  add([
    { sku: 'lamp', tags: ['x', 'y'] },
    new Map([['k', 1]]),
    5n,
    'C:\\a',
    [[{ deep: new Set([7n]) }]],
  ]);
  expect(createRowFilter()(log.getRows(), text).rows).toHaveLength(count);
});

test('a limit past the most gets one warning, and a long name is marked as cut', () => {
  const warn = spyOnConsole('warn');
  const read = (name, limit) => readPayload({ data: { name }, options: { limit } });
  expect([0, Infinity, 100_000].map((limit) => read('a', limit).limit)).toEqual([1e5, 1e5, 1e5]);
  expect(warn).not.toHaveBeenCalled();
  expect([100_001, 1e9].map((limit) => read('a', limit).limit)).toEqual([1e5, 1e5]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('up to 100000, so 100000 is used')]]);
  expect(read(`${'a'.repeat(499)}🌿`).name).toBe(`${'a'.repeat(499)}…`);
});
