// @vitest-environment node
import { deepStrictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { decode, encode } from 'previewkit/channel';
import { parse, stringify } from 'telejson';
import { describe, expect, test } from 'vitest';
import { readEvent, readMessage } from '../../../channel/transports/read-message.ts';
import { writeEvent } from '../../../channel/transports/write-message.ts';
import { spyOnConsole } from '../../support/console.ts';
import { runs } from '../../support/runs.ts';

const roundTrip = (value) => decode(encode(value));
const nest = (depth, leaf = {}) =>
  Array.from({ length: depth }).reduce((inner) => ({ a: inner }), leaf);
const fail = () => {
  throw new Error('boom');
};

const TRICKY = [
  ...[
    '',
    '_',
    '_NaN_',
    '_undefined_',
    '_Infinity_',
    '_-Infinity_',
    '_bigint_x',
    '_bigint_1',
    '_date_',
    '_regexp_',
    '_regexp_|(',
  ],
  ...[
    '_duplicate_',
    '_duplicate_[]',
    '_duplicate_[x]',
    '_symbol_a',
    '_gsymbol_a',
    '_string_',
    '_string__NaN_',
    '_key_',
    '_key__key_',
  ],
  ...[
    '2024-01-02T03:04:05.000Z',
    '__proto__',
    'constructor',
    'prototype',
    'toJSON',
    'length',
    'a.b',
    '0',
    '\u2028',
    '\ud800',
  ],
  ...[
    '__isConvertedError__',
    'errorProperties',
    '__isClassInstance__',
    '_constructor-name_',
    '__previewkit__',
    'Map',
    'entries',
  ],
];
const text = fc.oneof(fc.constantFrom(...TRICKY), fc.string({ unit: 'binary' }));
const leaf = fc.oneof(
  text,
  fc.double(),
  fc.bigInt(),
  fc.constantFrom(null, undefined, true, false, -0, Number.NaN, Number.NEGATIVE_INFINITY),
  fc.date({ noInvalidDate: true }),
  fc.constantFrom('a|b', '\n', '\u2028', '[/]', '').map((source) => new RegExp(source, 'gi')),
  fc.uint8Array(),
  fc.float64Array(),
  fc.bigInt64Array(),
  fc.int16Array({ minLength: 2 }).map((array) => array.subarray(1)),
);
const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    leaf,
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(text, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
    fc
      .tuple(fc.constantFrom(Error, TypeError), text, tie('value'), tie('value'))
      .map(([Type, message, cause, code]) => Object.assign(new Type(message, { cause }), { code })),
  ),
}));

/** Every object in a value, in the order of a walk, with repeats. */
function listObjects(value, found = []) {
  if (typeof value !== 'object' || !value) return found;
  const isNew = !found.includes(value);
  found.push(value);
  if (!isNew || ArrayBuffer.isView(value)) return found;
  const parts =
    value instanceof Map
      ? [...value].flat()
      : value instanceof Set
        ? [...value]
        : Object.values(value);
  for (const part of value instanceof Error ? [value.cause, ...parts] : parts)
    listObjects(part, found);
  return found;
}

const computeSharing = (value) => listObjects(value).map((each, _, all) => all.indexOf(each));

describe('seeded properties', () => {
  test('a value comes back equal, and telejson accepts its text', () => {
    fc.assert(
      fc.property(anyValue, (value) => {
        deepStrictEqual(roundTrip(value), value);
        expect(() => parse(encode(value))).not.toThrow();
      }),
      { seed: 2, numRuns: runs(2000) },
    );
  });

  test('cycles and shared references keep their shape', () => {
    const links = fc.array(fc.tuple(fc.nat(), fc.nat(), text), { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(anyValue, anyValue, links, (a, b, pairs) => {
        const root = [a, b];
        const objects = listObjects(root);
        for (const [from, to, key] of pairs) {
          const [holder, target] = [objects[from % objects.length], objects[to % objects.length]];
          if (holder instanceof Map) holder.set(target, target);
          else if (holder instanceof Set) holder.add(target);
          else if (holder instanceof Error) holder.cause = target;
          else if (Array.isArray(holder)) holder.push(target);
          else if (Object.getPrototypeOf(holder) === Object.prototype) {
            Object.defineProperty(holder, key, {
              value: target,
              enumerable: true,
              configurable: true,
            });
          }
        }
        expect(computeSharing(roundTrip(root))).toEqual(computeSharing(root));
        expect(() => parse(encode(root))).not.toThrow();
      }),
      { seed: 3, numRuns: runs(1000) },
    );
  });

  test('telejson and we read each other', () => {
    const key = fc.stringMatching(/^[a-z]{1,3}$/);
    const simple = fc.oneof(
      key,
      fc.integer(),
      fc.bigInt(),
      fc.constantFrom(null, undefined, Number.NaN, /a/g, new Date(5)),
    );
    fc.assert(
      fc.property(fc.dictionary(key, fc.array(simple), { noNullPrototype: true }), (shared) => {
        const value = { one: shared, two: [shared] };
        for (const copy of [decode(stringify(value)), parse(encode(value))]) {
          expect(copy).toStrictEqual(value);
          expect(copy.two[0]).toBe(copy.one);
        }
      }),
      { seed: 4, numRuns: runs(300) },
    );
  });

  test('no text reaches a prototype, or fails other than with our message', () => {
    const path = fc
      .array(text, { maxLength: 3 })
      .map((keys) => `_duplicate_${JSON.stringify(keys)}`);
    const kinds = fc.constantFrom(
      'Set',
      'Map',
      'Uint8Array',
      'Float64Array',
      'Function',
      true,
      1,
      null,
    );
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(text, path, kinds),
        fc.array(tie('json'), { maxLength: 3 }),
        fc.array(fc.tuple(text, tie('json')), { maxLength: 4 }).map(Object.fromEntries),
        fc.record({ __previewkit__: kinds, entries: tie('json'), base64: tie('json') }),
        fc.record({ __isConvertedError__: fc.constant(true), errorProperties: tie('json') }),
      ),
    }));
    const prototypes = [Object, Array, Error, Map, Set, Function].map((Type) => Type.prototype);
    const before = prototypes.map(Reflect.ownKeys);
    fc.assert(
      fc.property(json, (value) => {
        let objects = [];
        try {
          objects = listObjects(decode(JSON.stringify(value)));
        } catch (error) {
          expect(error.message).toMatch(/^previewkit: decode\(\)/);
        }
        for (const object of objects) {
          expect(prototypes.includes(object)).toBe(false);
          expect(Object.getPrototypeOf(object).constructor.toString()).toContain('[native code]');
        }
      }),
      { seed: 5, numRuns: runs(3000) },
    );
    expect(prototypes.map(Reflect.ownKeys)).toEqual(before);
  });
});

describe('cases', () => {
  test.each(TRICKY)('%j stays as it is, as a string and as a key', (spelling) => {
    const value = Object.fromEntries([[spelling, spelling]]);
    expect(roundTrip(spelling)).toBe(spelling);
    expect(Object.entries(roundTrip(value))).toEqual([[spelling, spelling]]);
  });

  test('an invalid Date, buffers, symbols and a long typed array', () => {
    const bytes = new Uint8Array(100_000).map((_, i) => i);
    const copy = roundTrip([
      new Date(Number.NaN),
      bytes,
      new DataView(bytes.buffer, 1, 2),
      bytes.buffer,
      Symbol.for('a'),
    ]);
    expect(copy[0].getTime()).toBeNaN();
    deepStrictEqual(copy.slice(1), [
      bytes,
      new DataView(bytes.buffer, 1, 2),
      bytes.buffer,
      Symbol.for('a'),
    ]);
  });

  test('an error that is its own cause, without a change to the original', () => {
    const error = new AggregateError([new RangeError('inner')], 'outer', { cause: 0 });
    error.cause = error;
    const copy = roundTrip(Object.freeze(error));
    expect(copy).toBeInstanceOf(AggregateError);
    expect(copy.cause).toBe(copy);
    expect([copy.message, copy.stack, Object.keys(copy)]).toEqual(['outer', error.stack, []]);
    expect(copy.errors[0]).toBeInstanceOf(RangeError);
  });

  test('a DOMException keeps its name and message', () => {
    expect(roundTrip(new DOMException('stop', 'AbortError'))).toMatchObject({
      name: 'AbortError',
      message: 'stop',
    });
  });

  test('values from another realm', () => {
    const copy = roundTrip(
      runInNewContext('[new Map([[1, new Set([new Date(0)])]]), new Error("a"), { b: /c/ }]'),
    );
    expect(copy).toStrictEqual([
      new Map([[1, new Set([new Date(0)])]]),
      new Error('a'),
      { b: /c/ },
    ]);
  });

  test('parts that throw become placeholders, and the rest arrives', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const value = {
      a: { toJSON: fail, kept: 1 },
      proxy,
      c: 3,
      url: new URL('https://example.com/'),
    };
    Object.defineProperty(value, 'b', { get: fail, enumerable: true });
    expect(roundTrip(value)).toEqual({
      a: { kept: 1 },
      b: '[Unreadable: boom]',
      proxy: expect.stringMatching(/^\[Unreadable: /),
      c: 3,
      url: 'https://example.com/',
    });
  });

  test('class instances and functions are written as telejson writes them', () => {
    class Point {
      x = 1;
    }
    const value = { point: new Point(), fn() {}, list: [() => {}] };
    expect(roundTrip(value)).toEqual(parse(stringify(value)));
  });

  test("Storybook's errors, and its strings that only look like markers", () => {
    const error = Object.assign(new TypeError('a'), { code: 7 });
    const copy = decode(
      stringify({
        error,
        texts: ['_bigint_x', '_date_due', '_regexp_|(', '_duplicate_rows', '_string_a'],
      }),
    );
    expect(copy.error).toStrictEqual(error);
    expect(copy.texts).toEqual([
      '_bigint_x',
      '_date_due',
      '_regexp_|(',
      '_duplicate_rows',
      '_string_a',
    ]);
  });

  test('a reference cannot lead to a prototype', () => {
    const references = ['_duplicate_["__proto__"]', '_duplicate_["constructor","prototype"]'];
    expect(decode(JSON.stringify(references))).toEqual([undefined, undefined]);
  });
});

describe('limits', () => {
  test('depth', () => {
    expect(roundTrip(nest(200))).toEqual(nest(200));
    expect(() => encode(nest(201))).toThrow('encode(): the value is nested more than 200 levels');
    expect(() => decode('['.repeat(1e5) + ']'.repeat(1e5))).toThrow(
      'decode(): the value is nested more than 200',
    );
  });

  test('length', () => {
    const long = 'a'.repeat(2 ** 25);
    expect(() => encode(long)).toThrow('encode(): the text is longer than 33554432');
    expect(() => encode(new Array(1e9))).toThrow('encode(): the text is longer');
    expect(() => decode(`"${long}"`)).toThrow('decode(): the text is longer than 33554432');
    expect(() => decode(`"_bigint_${'1'.repeat(100_001)}"`)).toThrow('more than 100000 digits');
  });

  test('text that is not JSON', () => {
    expect(() => decode('{')).toThrow('decode(): the text is not JSON');
    expect(() => decode(undefined)).toThrow('decode() needs a string');
  });
});

describe('messages', () => {
  const event = (...args) => ({ type: 'a', args, from: 'me' });
  const asStorybook = (sent, options) =>
    stringify({ key: 'storybook-channel', event: sent }, { maxDepth: 25, ...options });

  test.each([
    {},
    { maxDepth: 4 },
    { allowDate: false, allowRegExp: false, allowUndefined: false, allowSymbol: false },
  ])('are the text that Storybook sends, with the options %j', (options) => {
    spyOnConsole('warn');
    const sent = event({
      deep: nest(30),
      date: new Date(0),
      pattern: /a/,
      none: undefined,
      symbol: Symbol.for('s'),
    });
    expect(writeEvent(sent, options)).toBe(asStorybook(sent, options));
  });

  test('a cut that nobody asked for is reported', () => {
    const warn = spyOnConsole('warn');
    writeEvent({ ...event(nest(30)), type: 'deep' }, { maxDepth: 3 });
    expect(warn).not.toHaveBeenCalled();
    writeEvent({ ...event(nest(30)), type: 'deep' });
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('"deep" is nested more than 25 levels')],
    ]);
  });

  test('no maxDepth cuts the envelope', () => {
    expect(readEvent(readMessage(writeEvent(event(1, {}), { maxDepth: 0 })))).toEqual(
      event(1, '[Object]'),
    );
  });
});
