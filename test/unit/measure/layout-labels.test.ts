import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutLabels } from '../../../addons/measure/scene/layout-labels.ts';
import { runs } from '../../support/runs.ts';

const number = (min: number, max: number) =>
  fc.integer({ min: min * 8, max: max * 8 }).map((n) => n / 8);
const point = (range: number) => fc.record({ x: number(-range, range), y: number(-range, range) });
const rect = (max: number) =>
  fc
    .tuple(number(0, 200), number(0, 200), number(1, max), number(1, max))
    .map(([left, top, width, height]) => ({
      top,
      right: left + width,
      bottom: top + height,
      left,
    }));
const label = fc.record(
  {
    width: number(10, 300),
    height: number(10, 30),
    anchor: fc.oneof(point(300), point(100_000)),
    outward: point(2),
    avoid: rect(400),
    optional: fc.boolean(),
  },
  { requiredKeys: ['width', 'height', 'anchor'] },
);
const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const VIEWPORT = { top: 0, right: 1000, bottom: 700, left: 0 };
const options = { seed: 5, numRuns: runs(300) };

test('labels keep their size, stay in the viewport, and overlap nothing', () => {
  const labels = fc.array(label, { minLength: 1, maxLength: 24, size: 'max' });
  const property = fc.property(
    labels,
    rect(1200),
    fc.array(rect(200), { maxLength: 2 }),
    (all, view, obstacles) => {
      const places = layoutLabels(all, view, obstacles);
      const faults = places.filter((place, i) => {
        if (!place) return false;
        const { top, right, bottom, left } = place;
        return (
          [right - left - all[i].width, bottom - top - all[i].height].some(Boolean) ||
          Math.min(top - view.top, view.right - right, view.bottom - bottom, left - view.left) <
            0 ||
          [...obstacles, ...places.slice(0, i)].some((other) => other && overlap(place, other))
        );
      });
      expect(places).toHaveLength(all.length);
      expect(faults).toEqual([]);
    },
  );
  fc.assert(property, options);
});

test('an ordinary viewport has room for every label that is not optional', () => {
  const property = fc.property(fc.array(label, { maxLength: 18, size: 'max' }), (labels) => {
    const places = layoutLabels(labels, VIEWPORT);
    expect(labels.filter(({ optional }, i) => !optional && !places[i])).toEqual([]);
  });
  fc.assert(property, options);
});

test('a label stays on its anchor, and the next gives way outwards or is left out', () => {
  const first = { width: 20, height: 20, anchor: { x: 100, y: 100 } };
  const labels = [first, { ...first, outward: { x: -1, y: 0 } }, { ...first, optional: true }];
  expect(layoutLabels(labels, VIEWPORT)).toEqual([
    { top: 90, right: 110, bottom: 110, left: 90 },
    { top: 90, right: 88, bottom: 110, left: 68 },
    undefined,
  ]);
});
