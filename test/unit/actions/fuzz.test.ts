import fc from 'fast-check';
import { decode, encode } from 'previewkit/channel';
import { parse, stringify } from 'telejson';
import { expect, test } from 'vitest';
import {
  computeArgsPreview,
  computePreview,
} from '../../../addons/actions/format/compute-preview.ts';
import { formatValue } from '../../../addons/actions/format/format-value.ts';
import { exportLog } from '../../../addons/actions/log/export-log.ts';
import { createRowFilter } from '../../../addons/actions/log/filter-rows.ts';
import { readPayload } from '../../../addons/actions/log/read-payload.ts';
import { readRecordedAction } from '../../../addons/actions/log/read-recorded-action.ts';
import { computeRowLines, getLineValue } from '../../../addons/actions/panel/lines.ts';
import { protectPayload } from '../../../addons/actions/preview/protect-payload.ts';
import { KINDS } from '../../../addons/actions/snapshot/types.ts';
import { spyOnConsole } from '../../support/console.ts';
import { runs } from '../../support/runs.ts';
import { payloadOf } from './log-calls.ts';

const settings = { seed: 3, numRuns: runs(300) };

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 8 }),
  fc.constantFrom(
    ...['', '__proto__', 'constructor', 'prototype', 'toJSON', 'toString', 'length', '\u2028'],
    ...['_bigint_x', '_regexp_(', '_duplicate_[x]', '_undefined_', '__isConvertedError__'],
    '2024-01-02T03:04:05.000Z',
  ),
);

const data = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.double(), fc.bigInt(), fc.date(), fc.constantFrom(null, undefined, true)),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(text, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 2 }).map((pairs) => new Map(pairs)),
    fc.float64Array({ maxLength: 3 }),
  ),
})).value;

const TRAPS = ['get', 'has', 'ownKeys', 'getPrototypeOf', 'getOwnPropertyDescriptor'];
const TYPES = [Map, Error, Date, Array, Event, Node, URL, Uint8Array, Function, FormData];

const fake = ([type, fields]) =>
  Object.create(type.prototype, Object.getOwnPropertyDescriptors(fields));

const sabotage = ([target, trap, answer, throws]) =>
  new Proxy(target, {
    [trap]() {
      if (throws) throw answer;
      return answer;
    },
  });

/**
 * Data, objects that lie about their class, and objects that throw or answer nonsense. Each comes
 * from a function, because fast-check itself looks into the values that it makes.
 */
const creator = fc.oneof(
  data.map((value) => () => value),
  fc.tuple(fc.constantFrom(...TYPES), fc.dictionary(text, data)).map((parts) => () => fake(parts)),
  fc
    .tuple(
      fc.constantFrom({}, [], () => {}),
      fc.constantFrom(...TRAPS),
      data,
      fc.boolean(),
    )
    .map((parts) => () => sabotage(parts)),
);

/** Does everything with a payload that the panel can do. Returns its lines. */
function showEverything(payload) {
  const call = readPayload(payload);
  if (!call) return [];
  const row = { ...call, key: 0, count: 1 };
  const lines = computeRowLines(row, { isOpen: () => true, getReads() {}, columns: 40 });
  const values = lines.map(getLineValue).filter((value) => value !== undefined);
  for (const token of [
    ...values.flatMap((value) => computePreview(value)),
    ...computeArgsPreview(row.record.args),
  ]) {
    expect(token.text).toBeTypeOf('string');
  }
  for (const value of values) expect(formatValue(value)).toBeTypeOf('string');
  createRowFilter()([row], 'x');
  expect(JSON.parse(exportLog([row])).actions).toHaveLength(1);
  expect(readRecordedAction(payload).args).toBeInstanceOf(Array);
  return lines;
}

function expectCleanPrototypes(run) {
  const describeAll = () =>
    [Object, Array, Function].map(({ prototype }) => Object.getOwnPropertyDescriptors(prototype));
  const before = describeAll().map(Object.entries);
  run();
  expect(describeAll().map(Object.entries)).toEqual(before);
}

test("data survives our codec, and Storybook's plain telejson", () => {
  fc.assert(
    fc.property(fc.array(data, { maxLength: 3 }), (args) => {
      const payload = payloadOf(args);
      const wire = stringify(protectPayload(payload), { maxDepth: 25 });
      expect(wire).not.toMatch(/[\u2028\u2029]/);
      for (const arrived of [decode(encode(payload)), parse(wire)]) {
        // Compared as text, because `toEqual` trips over keys such as `constructor`.
        expect(payloadOf(readRecordedAction(arrived).args).snapshot).toBe(payload.snapshot);
      }
    }),
    settings,
  );
});

test('no value makes a handler fail, or gives a row that cannot be shown', () => {
  const error = spyOnConsole('error');
  expectCleanPrototypes(() =>
    fc.assert(
      fc.property(fc.array(creator, { maxLength: 4 }), (creators) => {
        const payload = payloadOf([creators.map((create) => create()), 'last']);
        expect(readRecordedAction(payload).args[1]).toBe('last');
        expect(showEverything(payload).length).toBeGreaterThan(2);
      }),
      settings,
    ),
  );
  expect(error).not.toHaveBeenCalled();
});

test.each([1n, 0n, Symbol('size'), Object.create(null), -1, 0.5, Infinity, '2'])(
  'a Proxy with a nonsensical size or text does not cost the call (%#)',
  (answer) => {
    const lies = [[], new Map(), new Date(0)].map(
      (target) =>
        new Proxy(target, { get: (_, key) => (key === 'toJSON' ? () => answer : answer) }),
    );
    const element = { $$typeof: Symbol.for('react.element'), type: answer, props: {} };
    const payload = payloadOf([...lies, element, 'last']);
    expect(readRecordedAction(payload).args[4]).toBe('last');
    expect(showEverything(payload).length).toBeGreaterThan(5);
  },
);

test('no payload breaks the reader', () => {
  spyOnConsole('warn');
  const junk = fc.jsonValue({ maxDepth: 2 });
  const or = (likely) => fc.oneof({ arbitrary: likely, weight: 4 }, { arbitrary: junk, weight: 1 });
  const names = fc.constantFrom('Date', 'RegExp', 'URL', 'Uint8Array', 'Headers', 'File', 'eval');
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      or(text),
      fc.record({
        kind: or(fc.constantFrom(...KINDS)),
        name: or(names),
        text: or(text),
        size: or(fc.nat(5)),
        up: or(fc.nat(3)),
        entries: or(fc.array(or(fc.tuple(tie('node'), tie('node'))), { maxLength: 3 })),
      }),
    ),
  }));
  const root = fc
    .array(fc.tuple(node, node), { maxLength: 2 })
    .map((entries) => ({ kind: 'array', entries }));
  const payload = fc.record({
    id: junk,
    data: or(fc.tuple(or(text), creator).map(([name, create]) => ({ name, args: create() }))),
    options: or(fc.record({ limit: junk, clearOnStoryChange: junk })),
    time: or(fc.double()),
    version: or(fc.constant(1)),
    snapshot: or(or(root).map((value) => JSON.stringify(value))),
  });
  expectCleanPrototypes(() =>
    fc.assert(
      fc.property(or(payload), (each) => void showEverything(each)),
      { ...settings, numRuns: runs(1000) },
    ),
  );
});

test('a snapshot far past the budget is bounded as it is read', () => {
  const read = (snapshot) => showEverything({ data: { name: 'a' }, version: 1, snapshot }).length;
  const deep = `${'{"kind":"array","entries":[[0,'.repeat(20_000)}1${']]}'.repeat(20_000)}`;
  expect(read(deep)).toBeLessThan(110);
  expect(
    read(JSON.stringify({ kind: 'array', entries: Array(100_000).fill([0, 0]) })),
  ).toBeLessThan(2200);
});
