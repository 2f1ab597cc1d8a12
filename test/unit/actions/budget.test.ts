import { expect, test } from 'vitest';
import { copyOf, payloadOf, previewOf, snapshotOf } from './log-calls.ts';

const countEntries = (node) =>
  (node?.entries ?? []).reduce((sum, entry) => sum + 1 + countEntries(entry[1]), 0);

/** Counts the operations on a value and on everything that is reached through it. */
function watch(value, counter) {
  if (typeof value !== 'object') return value;
  return new Proxy(value, {
    ownKeys(target) {
      const keys = Reflect.ownKeys(target);
      counter.reads += keys.length;
      return keys;
    },
    getOwnPropertyDescriptor(target, key) {
      counter.reads++;
      const found = Reflect.getOwnPropertyDescriptor(target, key);
      return found && { ...found, value: watch(found.value, counter) };
    },
  });
}

test.each([
  ['array', Array.from({ length: 5000 }, (_, i) => i)],
  ['typed array', new Float32Array(5000)],
  ['buffer', new ArrayBuffer(5000)],
  ['Map', new Map(Array.from({ length: 5000 }, (_, i) => [i, i]))],
  ['Set', new Set(Array.from({ length: 5000 }, (_, i) => i))],
  ['object', Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`k${i}`, i]))],
])('a long %s is cut at 100 entries, with its true size', (_, value) => {
  const { size, entries } = snapshotOf(value);
  expect([size, entries.length]).toEqual([5000, 100]);
});

test('a long string is cut, as a value and as a key, with its true size', () => {
  const long = 'x'.repeat(1e6);
  const cut = { kind: 'string', text: 'x'.repeat(2000), size: 1e6 };
  expect(snapshotOf({ [long]: long }).entries).toMatchObject([[cut, cut]]);
  expect(previewOf(long)).toMatch(/^"x{300}…" \(1,000,000 characters\)$/);
  expect(snapshotOf(new URL(`data:,${long}`)).text).toMatch(/… \(1000006 characters\)$/);
});

test('a BigInt too long to print quickly is described by its size', () => {
  expect(previewOf(10n ** 30n)).toBe(`1${'0'.repeat(30)}n`);
  expect(previewOf(-(2n ** 3_000_000n))).toBe('BigInt with more than 1000 digits');
});

test("Storybook's panel is told what was cut too", () => {
  const { args } = payloadOf([Array(150).fill(0), 'x'.repeat(2500)]).data;
  expect([args[0].at(-1), args[1].slice(-11)]).toEqual(['… 50 more', 'x… 500 more']);
});

test('the work does not grow with an array or a graph', () => {
  const countReads = (length) => {
    const nodes = Array.from({ length }, (_, id) => ({ id, links: [] }));
    for (const node of nodes) {
      node.links = Array.from({ length: 8 }, (_, i) => nodes[(node.id * 8 + i + 1) % length]);
    }
    const counter = { reads: 0 };
    payloadOf([watch(nodes, counter)]);
    return counter.reads;
  };
  expect(countReads(100_000)).toBe(countReads(10_000));
});

test('a big object that many others share is listed once', () => {
  const counter = { reads: 0 };
  const index = watch(
    Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [i, i])),
    counter,
  );
  payloadOf([Array.from({ length: 100 }, () => ({ index }))]);
  expect(counter.reads).toBeLessThan(13_000);
});

test('the whole snapshot keeps to 2,000 entries, and long texts count', () => {
  const wide = (depth) => (depth ? Array(100).fill(wide(depth - 1)) : 0);
  expect(countEntries(snapshotOf(wide(8)))).toBeLessThanOrEqual(2000);
  const texts = Array(100).fill(Array(100).fill('x'.repeat(2000)));
  expect(payloadOf([texts]).snapshot.length).toBeLessThan(120_000);
});

test('a big branch does not crowd out its siblings', () => {
  const big = Array(100).fill(Array(100).fill({ a: 1 }));
  expect(copyOf({ big, small: { sku: 'lamp' } }).small).toEqual({ sku: 'lamp' });
});

test("depth cuts only the user's value", () => {
  const value = { a: { b: { c: { d: { e: 1 } } } } };
  expect(copyOf(value, { depth: 1 })).toEqual({ a: {} });
  expect(copyOf(value, { depth: 5 })).toEqual(value);
  expect(snapshotOf(value, { depth: 0 })).toMatchObject({ size: 1, entries: [] });
  expect(payloadOf(['kept', value], { depth: 0 })).toMatchObject({
    data: { name: 'logged', args: ['kept', { '…': '… 1 more' }] },
    options: { limit: 50 },
  });
});

test('an endless chain stops at 100 levels, whatever `depth` says', () => {
  const endless = () =>
    new Proxy(
      { next: 0 },
      {
        getOwnPropertyDescriptor: (_, key) =>
          key === 'next' ? { value: endless(), configurable: true } : undefined,
      },
    );
  expect(countEntries(snapshotOf(endless(), { depth: Infinity }))).toBe(100);
  const heir = new Proxy({}, { getPrototypeOf: () => heir });
  expect(snapshotOf(heir).kind).toBe('unreadable');
});
