import fc from 'fast-check';
import { drawSelectedElement, measureElement } from 'previewkit/measure';
import { expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { runs } from '../../support/runs.ts';
import { LAYOUTS, PAINTED_BOX } from './random-layouts.ts';
import { getBandAt, show } from './support.ts';

const BANDS = ['margin', 'border', 'padding', 'content'];

/** What `DOM.getBoxModel` says, in this frame's viewport. */
async function getDevToolsQuads(element: Element) {
  const key = `measured${Math.random().toString(36).slice(2)}`;
  window.top[key] = element;
  const { result } = await cdp().send('Runtime.evaluate', { expression: key });
  delete window.top[key];
  const { model } = await cdp().send('DOM.getBoxModel', { objectId: result.objectId });
  const frame = window.frameElement.getBoundingClientRect();
  const scale = innerWidth / frame.width;
  const toQuad = (q) =>
    [0, 2, 4, 6].map((i) => ({ x: (q[i] - frame.x) * scale, y: (q[i + 1] - frame.y) * scale }));
  return Object.fromEntries(BANDS.map((band) => [band, toQuad(model[band])]));
}

function check(layout: fc.Arbitrary<string>, numRuns: number, compare) {
  const stage = show('<div id="a" style="position:fixed;width:900px"></div>');
  const property = fc.asyncProperty(layout, async (html) => {
    stage.setHTMLUnsafe(html);
    for (const element of stage.querySelectorAll('[data-check]')) {
      compare(element, await getDevToolsQuads(element));
    }
  });
  return fc.assert(property, { seed: 5, numRuns, endOnFailure: true });
}

test.for(Object.keys(LAYOUTS))('quads agree with DevTools: %s', { timeout: 600_000 }, (kind) =>
  check(LAYOUTS[kind], runs(60), (element, expected) => {
    const { quads, fallback } = measureElement(element);
    expect(fallback).toBeNull();
    for (const band of BANDS) {
      const errors = quads[band].map(({ x, y }, i) =>
        Math.hypot(x - expected[band][i].x, y - expected[band][i].y),
      );
      expect(Math.max(...errors), `${band} of ${element.cloneNode().outerHTML}`).toBeLessThan(0.5);
    }
  }),
);

test('the painted bands end where DevTools says', { timeout: 600_000 }, async () => {
  // Labels and hatching would cover the edges.
  for (const method of ['roundRect', 'fillText', 'stroke']) {
    vi.spyOn(CanvasRenderingContext2D.prototype, method).mockImplementation(() => {});
  }
  let compared = 0;
  await check(PAINTED_BOX, runs(30), (element, expected) => {
    drawSelectedElement(element);
    // How far a point is inside a quad, or outside if negative.
    const getDepth = (quad, x, y) => {
      const cross = (p, q, r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
      const depths = quad.map((p, i) => {
        const q = quad[(i + 1) % 4];
        return cross(p, q, { x, y }) / Math.hypot(q.x - p.x, q.y - p.y);
      });
      return Math.min(...depths.map((depth) => depth * Math.sign(cross(...quad))));
    };
    for (const [i, from] of BANDS.flatMap((band) => expected[band]).entries()) {
      const to = expected[BANDS[i >> 2]][(i + 1) % 4];
      for (const [dx, dy] of [
        [-1, 0],
        [1, 0],
        [0, -1],
        [0, 1],
      ]) {
        const x = Math.floor((from.x + to.x) / 2 + dx * 1.5);
        const y = Math.floor((from.y + to.y) / 2 + dy * 1.5);
        const depths = BANDS.map((band) => getDepth(expected[band], x + 0.5, y + 0.5));
        const isInView = x >= 0 && y >= 0 && x < innerWidth - 20 && y < innerHeight - 20;
        // A pixel that an edge runs through is a blend.
        if (!isInView || depths.some((depth) => Math.abs(depth) < 0.9)) continue;
        expect(getBandAt(x, y)).toBe(BANDS.findLast((_, n) => depths[n] > 0) ?? 'none');
        compared++;
      }
    }
  });
  expect(compared).toBeGreaterThan(400);
});
