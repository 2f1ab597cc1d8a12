import { transformRect } from '../../overlay/geometry/matrix.ts';
import { computeBounds, computeIntersection, type Rect } from '../../overlay/geometry/shapes.ts';
import type { BoxModel } from '../model/get-box-model.ts';
import { computeInnerRects } from '../model/get-edges.ts';
import { computeOutward, expand, mapSides, OPPOSITE, SIDES } from '../model/sides.ts';
import type { Scene, SceneOptions } from './scene.ts';

/** Adds the four bands of each piece of an element, and hatches what is none of the four. */
export function addBands(scene: Scene, model: BoxModel, { viewport }: SceneOptions): void {
  for (const { box, edges } of model.fragments) {
    const toQuad = (rect: Rect) => transformRect(box.matrix, rect);
    const rects = computeInnerRects(box, edges);
    const outside = mapSides((side) => Math.max(0, edges.margin[side]));
    const margin = toQuad(expand(rects.border, outside));
    const [border, padding, content] = [box.quad, toQuad(rects.padding), toQuad(rects.content)];
    scene.bands.push(
      { kind: 'margin', outer: margin, inner: border },
      { kind: 'border', outer: border, inner: padding },
      { kind: 'padding', outer: padding, inner: content },
      { kind: 'content', outer: content },
    );
    for (const side of SIDES) {
      if (edges.scrollbar[side] > 0) {
        const bar = { ...rects.padding, [OPPOSITE[side]]: rects.client[side] };
        scene.hatches.push({ kind: 'scrollbar', quad: toQuad(bar) });
      }
      if (edges.margin[side] < 0) {
        const edge = rects.border[side] + computeOutward(side) * edges.margin[side];
        const quad = toQuad({ ...rects.border, [OPPOSITE[side]]: edge });
        scene.hatches.push({ kind: 'negative', quad });
      }
    }
  }
  for (const { quad } of model.gaps) {
    if (computeIntersection(computeBounds(quad), viewport))
      scene.hatches.push({ kind: 'gap', quad });
  }
}
