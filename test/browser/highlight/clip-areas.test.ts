import fc from 'fast-check';
import { expect, test } from 'vitest';
import { combineAreas } from '../../../addons/highlight/clip/combine-areas.ts';
import { polygonContains } from '../../../addons/highlight/clip/polygon.ts';
import { runs } from '../../support/runs.ts';

// A coarse grid makes many shared corners, level sides and lines that lie on each other.
const coordinate = fc.integer({ min: 0, max: 6 }).map((step) => step * 50);
const ring = fc.array(fc.record({ x: coordinate, y: coordinate }), { maxLength: 8 });
const area = fc.record({ rings: fc.array(ring, { maxLength: 3 }), evenOdd: fc.boolean() });
const toPath = (rings) =>
  new Path2D(
    rings.map((each) => (each.length ? `M${each.map(({ x, y }) => `${x} ${y}`)}Z` : '')).join(''),
  );

test('unions and intersections hold the points that a canvas finds, by either fill rule', () => {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  const check = (areas, all) => {
    const need = all ? areas.length : 1;
    const result = combineAreas(areas, need);
    const [drawn, ...paths] = [[result], ...areas.map(({ rings }) => rings)].map(toPath);
    for (let x = 13.37; x < 300; x += 50) {
      for (let y = 4.81; y < 300; y += 25) {
        const inside = paths.filter((path, index) =>
          context.isPointInPath(path, x, y, areas[index].evenOdd ? 'evenodd' : 'nonzero'),
        );
        const found = [polygonContains(result, { x, y }), context.isPointInPath(drawn, x, y)];
        expect(found).toEqual(Array(2).fill(inside.length >= need));
      }
    }
  };
  fc.assert(fc.property(fc.array(area, { minLength: 1, maxLength: 3 }), fc.boolean(), check), {
    seed: 4,
    numRuns: runs(300),
  });
});
