import { expect, onTestFinished, test, vi } from 'vitest';
import { findHandlerSource, readOrigin } from '../../../addons/actions/origin/read-origin.ts';
import { createStackCapture } from '../../../addons/actions/preview/capture-stack.ts';
import { followLine } from '../../../addons/api/source/follow-line.ts';
import { listCallers } from '../../../addons/api/source/list-callers.ts';

const url = 'http://localhost:6006/@fs/app/(shop)/Cart.tsx?t=1';

test.each([
  `    at pay (${url}:7:5)`,
  `    at ${url}:7:5`,
  `    at async ${url}:7:5`,
  `    at Object.onClick [as run] (${url}:7:5)`,
  `Cart/pay<@${url}:7:5`,
  `@${url}:7:5`,
])('reads the caller in %s', (line) => {
  const others = [
    '    at Array.map (<anonymous>)',
    `    at eval (eval at run (${url}:1:1), <anonymous>:1:1)`,
  ];
  const stack = [`Error: see ${url}:1:1`, ...others, line].join('\n');
  expect(listCallers(stack)).toEqual([{ url, line: 7, column: 5 }]);
});

test.each([
  '    at executeDispatch (http://localhost/node_modules/.vite/deps/react-dom.js:9:9)',
  '    at HTMLUnknownElement.callCallback2 (http://localhost/node_modules/.vite/deps/chunk.js:9:9)',
  `    at async play (${url}:9:9)`,
  `async*play@${url}:9:9`,
])('the callers end before %s', (line) => {
  const stack = {
    stack: [`    at callCallback (${url}:7:5)`, line, `    at play (${url}:20:1)`].join('\n'),
  };
  expect(readOrigin({ stack }).callers).toEqual([{ url, line: 7, column: 5 }]);
});

test("React 18 gives a handler's file, and only of an element that had the prop", () => {
  const find = (ownerProps) => {
    const owner = { memoizedProps: ownerProps, _debugSource: { fileName: '/app/Cart.tsx' } };
    const fiber = { memoizedProps: { onClick() {} }, _debugOwner: owner };
    return findHandlerSource({ _reactName: 'onClick', currentTarget: { __reactFiber$a: fiber } });
  };
  expect(find({ onClick() {} }).file).toBe('/app/Cart.tsx');
  expect(find({}).file).toBeUndefined();
});

test.each([
  ['nothing changed', 'a|x|x|b', 3, 'a|x|x|b', { line: 3, column: 2 }],
  ['lines came above', 'a|x|x|b', 3, 'new|a|x|x|b', { line: 4, column: 2 }],
  ['lines came below', 'a|x|x|b', 2, 'a|x|x|b|new', { line: 2, column: 2 }],
  ['it was wrapped', 'a|x|b', 2, 'if|a|  x|b|end', { line: 3, column: 4 }],
  ['it was edited', 'a|x|b', 2, 'a|y|b', {}],
  ['it was doubled', 'a|x|b', 2, 'a|x|x|b', {}],
  ['its twin is all that is left', 'a|x|b|x|c', 2, 'new|b|x|other', {}],
])('a line is followed where %s', (_, before, line, after, expected) => {
  const original = { file: 'f', line, column: 2, text: before.replaceAll('|', '\n') };
  expect(followLine(original, after.replaceAll('|', '\r\n'))).toEqual({ file: 'f', ...expected });
});

test('a burst gets 100 stacks, none is formatted, and the next period gets more', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const { prepareStackTrace, stackTraceLimit } = Error;
  const format = vi.fn();
  Error.prepareStackTrace = format;
  onTestFinished(() => {
    now.mockRestore();
    Error.prepareStackTrace = prepareStackTrace;
  });
  const capture = createStackCapture();
  const count = () => Array.from({ length: 10_000 }, capture).filter(Boolean).length;
  const first = count();
  now.mockReturnValue(100);
  expect([first, count(), format.mock.calls.length]).toEqual([100, 100, 0]);
  expect(Error.stackTraceLimit).toBe(stackTraceLimit);
});
