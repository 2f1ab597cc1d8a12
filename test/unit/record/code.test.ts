import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listNames, literal } from '../../../addons/record/code/expression.ts';
import { printExpression } from '../../../addons/record/code/print-expression.ts';
import { printPlay } from '../../../addons/record/code/print-play.ts';
import { runExpression } from '../../../addons/record/code/run-expression.ts';
import type { Step } from '../../../addons/record/code/step.ts';
import { toStatement } from '../../../addons/record/code/to-statement.ts';
import {
  applyEdit,
  printPress,
  printTyping,
  startTyping,
} from '../../../addons/record/code/typing.ts';
import { describeArguments, loosen, printValues } from '../../../addons/record/code/values.ts';
import { runs } from '../../support/runs.ts';

const query = { by: 'Role', text: 'button', name: `"It's"\n` };
const TARGETS = [
  { isOutside: false, query },
  { isOutside: true, query: { by: 'Text', text: 'A' }, scope: query },
  { isOutside: false, query, among: { index: 1, count: 3 } },
  { isOutside: true, selector: '.backdrop' },
  { isOutside: false },
];
const ACTIONS = ['click', 'rightClick', 'type', 'change'];
const STATES = ['present', 'absent', 'focused', 'clickable', 'unchecked'];
const STEPS: Step[] = [
  ...TARGETS.flatMap((target) => [
    ...ACTIONS.map((action) => ({ type: 'act', action, target, value: ['a', 'b'] })),
    ...STATES.map((state) => ({ type: 'state', state, target })),
  ]),
  { type: 'tab', shift: true },
  { type: 'calls', path: ['on', 'a-b'], times: 2 },
  { type: 'calls', path: ['on'], values: describeArguments([{ 'a b': [-0, new Date()] }, null]) },
  { type: 'own-play', exportName: 'Base', isOptional: true, usesMount: true },
].flatMap((step) => [undefined, 1000, 3000].map((wait) => ({ ...step, wait })));

/** Stands for anything, and notes each call and each `await` on it. */
function trace(path: string, log: string[]) {
  const show = (_: string, value: unknown) =>
    typeof value === 'function' ? (value.path ?? `() => ${value().path}`) : value;
  return new Proxy(() => {}, {
    get(_, key) {
      if (key === 'path') return path;
      if (key === 'then') return void log.push(`await ${path}`);
      return key === 'toJSON' ? undefined : trace(`${path}.${String(key)}`, log);
    },
    apply(_, __, args) {
      const call = `${path}(${JSON.stringify(args, show)})`;
      log.push(call);
      return trace(call, log);
    },
  });
}

test('running a step does just what its printed code does', async () => {
  const AsyncFunction = (async () => {}).constructor;
  for (const statement of STEPS.map(toStatement)) {
    const names = [...new Set(listNames(statement))];
    const [run, printed] = [[], []];
    await runExpression(
      statement,
      Object.fromEntries(names.map((name) => [name, trace(name, run)])),
    );
    const code = printExpression(statement);
    await AsyncFunction(...names, code)(...names.map((name) => trace(name, printed)));
    expect(printed, code).not.toEqual([]);
    expect(run, code).toEqual(printed);
  }
});

test('any text is printed as a string with that value, on one line', () => {
  const unit = fc.constantFrom(...'a\'"\\\n`{}$\u2028\u00a0', '\ud83d');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const code = printExpression(literal(text));
      expect(Function(`return ${code}`)()).toBe(text);
      expect(code).not.toMatch(/[\n\u2028\u00a0]/);
    }),
    { seed: 1, numRuns: runs(100) },
  );
});

test('a function takes only the names that it uses, and has types only in TypeScript', () => {
  const steps: Step[] = [
    { type: 'act', action: 'click', target: TARGETS[2] },
    { type: 'calls', path: ['onPick'], isImplicit: true, wait: 1000 },
  ];
  expect(printPlay(steps, true)).toMatchObject({
    head: 'async ({ args, canvas, userEvent }) => {',
    imports: ['expect', 'waitFor'],
    spies: ['onPick'],
  });
  expect(printPlay(steps, true).lines[0]).toMatch(/\[1\] as HTMLElement\);$/);
  expect(printPlay(steps, false).lines[0]).toMatch(/\[1\]\);$/);
});

describe('arguments', () => {
  const print = (...args: unknown[]) => printValues(describeArguments(args));

  test('an event, a node or a function is never written, at any depth', () => {
    const element = { $$typeof: Symbol.for('react.element'), props: {} };
    const event = { nativeEvent: {}, type: 'click' };
    for (const value of [new Event('click'), document.body, () => {}, element, event, new Map()])
      expect(print(value, { id: 1, value })).toBe(
        '[expect.anything(), { id: 1, value: expect.anything() }]',
      );
  });

  test('what is large or endless keeps only its type, and no getter runs', () => {
    const loop = {};
    loop.self = loop;
    const getter = Object.defineProperty({}, 'a', { enumerable: true, get: expect.unreachable });
    expect(print(loop, Array(100).fill(1), 'a'.repeat(201), getter)).toBe(
      '[expect.any(Object), expect.any(Array), expect.any(String), expect.anything()]',
    );
  });

  test('a value is loosened only if two replays disagree on it', () => {
    const [recorded, first, second] = [
      [{ id: 'a', text: 'typed' }],
      [{ id: 'b', text: 'wrong' }],
      [{ id: 'c', text: 'wrong' }],
    ].map(describeArguments);
    expect(printValues(loosen(recorded, first, second))).toBe(
      "[{ id: expect.any(String), text: 'typed' }]",
    );
  });
});

test.each([
  [['', 'a', 'ax', 'a', 'a['], false, 'a[['],
  [['old', 'ol', 'o', 'on'], false, '{Backspace}{Backspace}n'],
  [['old', 'n', 'ne'], true, 'ne'],
  [['old', 'ol', ''], true, ''],
  [['', 'ac', 'abc'], false, 'abc'],
  [['ac', 'abc'], true, 'abc'],
])('a field that goes through %j', (values, clears, text) => {
  const typing = values
    .slice(1)
    .reduce((last, after, index) => applyEdit(last, values[index], after), startTyping(values[0]));
  expect([typing.clears, printTyping(typing)]).toEqual([clears, text]);
});

test.each([
  [{ key: '?', shiftKey: true }, '?'],
  [{ key: ' ' }, '[Space]'],
  [{ key: 'Enter', shiftKey: true }, '{Shift>}{Enter}{/Shift}'],
  [{ key: 'K', ctrlKey: true, shiftKey: true }, '{Control>}{Shift>}K{/Shift}{/Control}'],
])('the press %j', (press, text) => expect(printPress(press)).toBe(text));
