import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Address } from '../../../hosts/workbench/manager/address.ts';
import { readUrlPart, writeUrlPart } from '../../../hosts/workbench/preview/url-part.ts';
import { runs } from '../../support/runs.ts';

afterEach(() => vi.useRealTimers());

const write = (values, initial, argTypes = {}) => writeUrlPart(values, { initial, argTypes });

test.each([
  ['', { a: { b: [1] } }, { a: { b: [1] } }],
  ['a:two words;b:-1.5;c:!true', { a: '', b: 1, c: false }, { a: 'two words', b: -1.5, c: true }],
  ['a:!undefined;b:!null', { a: 1, b: 1 }, { b: null }],
  ['a.b:2;a.c:!undefined', { a: { b: 1, c: 1, d: 1 } }, { a: { b: 2, d: 1 } }],
  ['a[1]:z;a[2]:!undefined', { a: ['x', 'y', 'z'] }, { a: ['x', 'z'] }],
  ['a[0]:!undefined', { a: ['x'] }, { a: [] }],
  ['a[0].id:1', {}, { a: [{ id: 1 }] }],
  ['a:!hex(f0a);b:!rgba(1,2,3,0.5)', {}, { a: '#f0a', b: 'rgba(1, 2, 3, 0.5)' }],
  ['a:!hsla(1,2,3,1);b:rgb(1,2,3)', {}, { a: 'hsla(1, 2%, 3%, 1)', b: 'rgb(1,2,3)' }],
  ['a:!date(1970-01-01T00:00:00.000Z)', {}, { a: new Date(0) }],
  ["a:Hi, it's 50% off. नमस्ते 🌿!", {}, { a: "Hi, it's 50% off. नमस्ते 🌿!" }],
  ['a:Q&A;b:v1.2;c:ada@example.com', {}, { a: 'Q&A', b: 'v1.2', c: 'ada@example.com' }],
  ['a:16:9;b:Note: 1/2 (a < b)\n"#3"', {}, { a: '16:9', b: 'Note: 1/2 (a < b)\n"#3"' }],
  ['a:x%3Bok:2;b:1%2B1%3D2, 5%25', {}, { a: 'x;ok:2', b: '1+1=2, 5%' }],
  ['a:!text(7);b:!text(!true);c:!important', {}, { a: '7', b: '!true', c: '!important' }],
  ['b:7;a:1.5rem', { b: '' }, { a: '1.5rem', b: '7' }],
])('the address says "%s"', (text, initial, values) => {
  expect(write(values, initial)).toEqual({ part: { text }, leftOut: [] });
});

test.each([
  ['markup', '<b>'],
  ['an address', 'https://example.com'],
  ['an escape', '%3C'],
  ['an empty list', []],
  ['a key with a dot', { 'b.c': 1 }],
  ['a long text', 'x'.repeat(2000)],
])('%s stays out of the address, and is kept for a reload', (_, a) => {
  expect(write({ a, ok: 1 }, {})).toEqual({ part: { text: 'ok:1', kept: { a } }, leftOut: ['a'] });
});

test.each([
  ['a[0]:1;a[1]:3', ['1', '2', '3'], ['1', '3']],
  ['a[0]:1;a[1]:!text(2)', [1, 2, '2'], [1, '2']],
  ['a:https://example.com/?q%3D1', ['https://example.com/?q=1'], 'https://example.com/?q=1'],
  ['a[0]:<b>', ['<b>', '<i>'], ['<b>']],
])('options survive as "%s"', (text, options, a) => {
  const expected = { part: { text }, leftOut: [] };
  expect(write({ a }, {}, { a: { options } })).toEqual(expected);
  expect(write({ a }, { a: undefined }, { a: { control: { options } } })).toEqual(expected);
  const globalTypes = { a: { toolbar: { items: options.map((value) => ({ value })) } } };
  expect(writeUrlPart({ a }, { initial: {}, globalTypes })).toEqual(expected);
});

test("one arg's options let nothing through for another", () => {
  const base = { initial: {}, argTypes: { a: { options: ['<b>'] } } };
  expect(readUrlPart({ text: 'a:<b>;b:<b>' }, base)).toEqual({ a: '<b>' });
});

test('after a reload, each function is with the item that it was moved with', () => {
  const load = () => ({ items: ['a', 'b'].map((id) => ({ id, run: () => id })) });
  const initial = load();
  const { part } = write({ items: initial.items.slice(1) }, initial);
  const { items } = readUrlPart(structuredClone(part), { initial: load(), argTypes: {} });
  expect([part.text, items.map(({ id, run }) => id + run())]).toEqual(['', ['bb']]);
});

test('what would be dead after a reload is not kept', () => {
  expect(write({ file: ['blob:http://localhost/1'], run() {} }, {})).toEqual({
    part: { text: '' },
    leftOut: ['file', 'run'],
  });
});

/** The part that a new page reads, after this one has written it. */
function reload(name, part) {
  history.replaceState(null, '', '?path=/story/a');
  new Address().setValues({ globals: { text: '' }, [name]: part, leftOut: [] });
  return new Address().getValues()[name];
}

const recordOf = (key, value, minKeys = 0) =>
  fc.dictionary(key, value, { minKeys, maxKeys: 4, noNullPrototype: true });
const treeOf = (key, leaf, least) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie('tree'), { minLength: least, maxLength: 3 }),
      recordOf(key, tie('tree'), least),
    ),
  })).tree;
const date = fc.date({ noInvalidDate: true });
const RUNS = { seed: 15, numRuns: runs(300) };

test.each(['args', 'globals'])('any %s are the same after a reload', (name) => {
  vi.useFakeTimers();
  const key = fc.oneof(fc.constantFrom('a', 'b', '0', 'length', 'a.b', 'toString'), fc.string());
  const text = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom('1', 'true', '#fff'),
  );
  const leaf = fc.oneof(
    text,
    fc.integer(),
    fc.double().filter(Number.isFinite),
    fc.boolean(),
    date,
    fc.constant(null),
  );
  // JSON, which the values are compared as, has no negative zero.
  const values = recordOf(
    key,
    treeOf(
      key,
      leaf.filter((each) => !Object.is(each, -0)),
      0,
    ),
  );
  fc.assert(
    fc.property(values, values, (initial, changes) => {
      const base = { initial, argTypes: name === 'args' ? {} : undefined };
      const wanted = { ...initial, ...changes };
      const read = readUrlPart(reload(name, writeUrlPart(wanted, base).part), base);
      expect({ ...initial, ...read }).toEqual(wanted);
    }),
    RUNS,
  );
});

test('plain values are the same through a link, which has no history', () => {
  vi.useFakeTimers();
  const key = fc.constantFrom('a', 'b', 'two words', 'c-d');
  const words = fc.stringMatching(/^[a-cé1 ,?.:;+=@#!()[\]{}-]{0,8}$/);
  const leaf = fc.oneof(
    words,
    fc.integer(),
    fc.boolean(),
    fc.constantFrom(null, '#0af', new Date(0)),
  );
  const values = recordOf(key, treeOf(key, leaf, 1));
  fc.assert(
    fc.property(values, values, (initial, wanted) => {
      const base = { initial: { box: initial }, argTypes: { box: { type: 'other' } } };
      const { text } = reload('args', writeUrlPart({ box: wanted }, base).part);
      expect({ box: initial, ...readUrlPart({ text }, base) }).toEqual({ box: wanted });
    }),
    RUNS,
  );
});

test('a drag writes the history seldom enough for Safari, and ends on its last value', () => {
  vi.useFakeTimers();
  const address = new Address();
  const replace = vi.spyOn(history, 'replaceState');
  for (let step = 1; step <= 1000; step++) {
    address.setValues({ args: { text: `n:${step}` }, globals: { text: '' }, leftOut: [] });
    vi.advanceTimersByTime(10);
  }
  vi.runAllTimers();
  expect(replace.mock.calls.length).toBeLessThan(100);
  expect(location.search).toContain('&args=n:1000');
  replace.mockRestore();
});

test('a history entry of another version gives only its address', () => {
  history.replaceState(
    { previewkit: { version: 2, args: { a: 1 } } },
    '',
    '?path=/story/a&args=b:2',
  );
  expect(new Address().getValues().args).toEqual({ text: 'b:2' });
});
