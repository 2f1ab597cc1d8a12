import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { readUrlStory } from '../../../hosts/workbench/preview/read-url-story.ts';
import { readUrlArgs, readUrlGlobals } from '../../../hosts/workbench/preview/read-url-values.ts';
import { once } from '../../../logger/once.ts';

// test/interop/composition.test.ts compares the syntax with Storybook's. These are our own rules.

const read = (text, initialArgs = {}, argTypes = {}) =>
  readUrlArgs(text, { initialArgs, argTypes });

let info;
beforeEach(() => {
  once.clear();
  info = vi.spyOn(console, 'info').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

describe('a bad value costs only its own arg, and is named', () => {
  test.each([
    ['a:<b>', 'markup'],
    ['a.b:1;a.c:javascript:alert(1)', 'script address'],
    ['a:%3Cimg src%3Dx%3E', 'markup'],
    ['a:!text(<b>)', 'markup'],
    ['a:x" onfocus%3D"run()', 'attribute'],
    ['a: Java%09Scr%0Aipt:run()', 'script address'],
    ['a:[x](javascript:run())', 'script address'],
    ['a:%01data:text/html,x', 'control character'],
    ['a:data:text/html,x', 'an address'],
    ['a:url(//example.com)', 'an address'],
    ['a:https:example.com', 'an address'],
    ['a:javascript&colon%3Brun()', 'an escape'],
    ['a:%253Cb', 'an escape'],
    ['a:/\\example.com', 'an escape'],
    ['a:!hex(xyz)', 'a colour'],
    ['a:!date(soon)', 'not a date'],
    ['a:b=c', '"="'],
    ['a.__proto__.polluted:1', 'not allowed as a key'],
    ['a.%5F_proto__.polluted:1', 'not allowed as a key'],
    ['a[0]:1;a.__proto__:polluted', 'not allowed as a key'],
    ['a.constructor.prototype.polluted:1', 'not allowed as a key'],
    ['a.b:1;a.toString:1', 'name of a method'],
    ['a[0]:1;a.length:4000000000', 'array length'],
    ['a[4294967294]:1', 'more than 10000 items'],
    ['a[10000]:1', 'more than 10000 items'],
    [`a${'.b'.repeat(21)}:1`, 'more than 20 levels'],
  ])('%s', (text, cause) => {
    expect(read(`first:1;${text};last:2`, { a: [0] })).toEqual({ first: 1, last: 2 });
    expect(info.mock.calls).toEqual([[expect.stringContaining('"a" in the address')]]);
    expect(info.mock.calls[0][0]).toContain(cause);
    expect([{}.polluted, Array.prototype.length]).toEqual([undefined, 0]);
  });

  test('a value of the wrong type, or outside the options', () => {
    const argTypes = { count: { type: 'number' }, size: { options: ['s', 'm'] } };
    const text = 'count:many;size:xl;onClick:x;tags:x;label.a:1';
    expect(read(text, { onClick() {}, tags: [], label: '' }, argTypes)).toEqual({});
    expect(info.mock.calls.map(([line]) => line.split('out. ')[1])).toEqual([
      "It does not fit the arg's type.",
      "The arg's options are: s, m.",
      ...Array(3).fill("It does not fit the arg's type."),
    ]);
  });
});

test.each([
  ['an arg that only the component knows', 'tone:warm;level:3', {}, { tone: 'warm', level: 3 }],
  ['letters of any script', 'city:Zürich 東京', { city: '' }, { city: 'Zürich 東京' }],
  ['digits as they are, as in Storybook 11', 'a:007;b:1.10', { a: '' }, { a: '007', b: '1.10' }],
  ['the other side of a union', 'a:auto;b:mixed', { a: 1, b: true }, { a: 'auto', b: 'mixed' }],
  ['anything in place of null', 'open:!true', { open: null }, { open: true }],
  ['the last of a repeated word', 'size:s;size:m', { size: 'l' }, { size: 'm' }],
  [
    'a date in place of a date',
    'at:!date(1970-01-02)',
    { at: new Date(0) },
    { at: new Date(864e5) },
  ],
  ['a big number as a key', 'by.123456:x', { by: {} }, { by: { 123456: 'x' } }],
])('an address can give %s', (_, text, initial, expected) => {
  expect(read(text, initial)).toEqual(expected);
  expect(info).not.toHaveBeenCalled();
});

test('one item of a list with options can change, and the initial args stay as they were', () => {
  const initial = { tags: ['a', 'b'], box: { size: 1, inner: { on: true } } };
  const before = structuredClone(initial);
  const argTypes = { tags: { options: ['a', 'b', 'c'] } };
  expect(read('tags[1]:c;box.inner.on:!undefined', initial, argTypes)).toStrictEqual({
    tags: ['a', 'c'],
    box: { size: 1, inner: {} },
  });
  expect(initial).toEqual(before);
});

test('a nested global is laid over its initial value, as in Storybook 11', () => {
  const initial = { look: { tone: 'light', sizes: [1, 2] } };
  expect(readUrlGlobals('look.sizes[1]:5', initial)).toEqual({
    look: { tone: 'light', sizes: [1, 5] },
  });
});

test('a global takes the type of its initial value where it spells one', () => {
  const initial = { version: '1', grid: false, zoom: 1, mode: false };
  expect(readUrlGlobals('version:2;grid:true;zoom:1.50;mode:auto', initial)).toEqual({
    version: '2',
    grid: true,
    zoom: 1.5,
    mode: 'auto',
  });
});

test.each([
  ['id=b--two', 'b--two'],
  ['path=/story/b--two&id=a--one', 'b--two'],
  ['path=/docs/b--docs', 'b--two-more'],
  ['id=b', 'b--two-more'],
  ['id=*', 'a--one'],
  ['id=gone', 'gone'],
  ['', undefined],
])('iframe.html?%s shows %s', (query, id) => {
  const entries = new Map(['a--one', 'b--two-more', 'b--two'].map((each) => [each, {}]));
  expect(readUrlStory(new URLSearchParams(query), { entries })).toBe(id);
});
