import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { readUrlPart } from '../../../hosts/workbench/preview/url-part.ts';
import { runs } from '../../support/runs.ts';

const key = fc.constantFrom(
  'a',
  'list',
  'user',
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'length',
  '%5F_proto__',
  '',
);
const step = fc.oneof(
  key.map((name) => `.${name}`),
  fc.oneof(key, fc.constantFrom('0', '-1', '4294967294', '1e9')).map((name) => `[${name}]`),
);
const value = fc.oneof(
  fc.constantFrom(
    '1',
    '!true',
    '!null',
    '!undefined',
    '!date(x)',
    '!hex(f',
    '!rgba(1,2)',
    '%',
    'ran()',
    '_function_ran|ran()',
  ),
  fc.string(),
);
const pair = fc
  .tuple(key, fc.array(step, { maxLength: 4 }), value)
  .map(([name, steps, text]) => `${name}${steps.join('')}:${text}`);
const address = fc.oneof(
  fc.array(pair).map((pairs) => pairs.join(';')),
  fc.string(),
);

const INITIAL = { a: 'text', list: [1], user: { name: 'Ada' } };
const argTypes = { a: {}, list: { type: { name: 'array' } }, user: { type: { name: 'object' } } };
const describeBuiltIns = () =>
  [Object, Object.prototype, Array.prototype, Function.prototype, Object.prototype.toString].map(
    Reflect.ownKeys,
  );

function expectPlainData(data) {
  expect(typeof data).not.toBe('function');
  if (typeof data !== 'object' || !data) return;
  expect([Object.prototype, Array.prototype, Date.prototype]).toContain(
    Object.getPrototypeOf(data),
  );
  if (Array.isArray(data)) expect(data.length).toBeLessThan(10_000);
  for (const each of Object.values(data)) expectPlainData(each);
}

test.each([
  ['args', argTypes],
  ['globals', undefined],
])('any text as %s gives plain data, and changes nothing else', (_name, argTypes) => {
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const before = describeBuiltIns();
  const initial = structuredClone(INITIAL);
  const holds = (text) => expectPlainData(readUrlPart({ text }, { initial, argTypes }));
  fc.assert(fc.property(address, holds), { seed: 19, numRuns: runs(1000) });
  expect([describeBuiltIns(), initial]).toEqual([before, INITIAL]);
});
