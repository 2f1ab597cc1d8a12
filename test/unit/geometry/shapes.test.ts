import fc from 'fast-check';
import { expect, test } from 'vitest';
import { computeBox, computeUntransformedSize } from '../../../addons/overlay/geometry/get-box.ts';
import { invert, transformPoint, transformRect } from '../../../addons/overlay/geometry/matrix.ts';
import { computeBounds, quadContains } from '../../../addons/overlay/geometry/shapes.ts';
import { runs } from '../../support/runs.ts';

const entry = fc.integer({ min: -20, max: 20 }).map((n) => n / 10);
const matrix = fc
  .record({ a: entry, b: entry, c: entry, d: entry, e: entry, f: entry })
  .filter(({ a, b, c, d }) => Math.abs(a * d - b * c) > 0.05);
const RECT = { top: 0, right: 200, bottom: 100, left: 0 };
const near = ({ x, y }) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });
const check = (test) => fc.assert(fc.property(matrix, test), { seed: 5, numRuns: runs(200) });

test('a box comes back from its bounds and its transform', () => {
  check((m) => {
    const quad = transformRect(m, RECT);
    const bounds = computeBounds(quad);
    const size = computeUntransformedSize(m, bounds);
    fc.pre(!!size);
    expect(computeBox(m, size, bounds).quad).toEqual(quad.map(near));
  });
});

test('bounds do not give the size at 45°', () => {
  expect(computeUntransformedSize({ a: 1, b: 1, c: -1, d: 1 }, RECT)).toBeUndefined();
});

test('an inverse undoes its matrix, and a flat one has none', () => {
  check((m) => {
    expect(transformPoint(invert(m), transformPoint(m, { x: 3, y: 7 }))).toEqual(
      near({ x: 3, y: 7 }),
    );
  });
  expect(invert({ a: 0, b: 0, c: 0, d: 1, e: 0, f: 0 })).toBeUndefined();
});

test('a quad holds what is inside it, mirrored or not', () => {
  check((m) => {
    const holds = (x, y) => quadContains(transformRect(m, RECT), transformPoint(m, { x, y }));
    expect([holds(1, 99), holds(-1, 50), holds(100, 101)]).toEqual([true, false, false]);
  });
});
