import { computeBounds, type Rect } from '../../overlay/geometry/shapes.ts';
import { grow } from '../model/sides.ts';
import type { Scene } from '../scene/scene.ts';
import { paintLabels } from './paint-labels.ts';
import { paintShapes } from './paint-shapes.ts';

/** Added around the bounds. A line has no area, and would otherwise count as nothing. */
const LINE_ROOM = 4;

/** Paints a scene with its labels clear of `obstacles`, and returns the bounds of it all. */
export function paintScene(
  context: CanvasRenderingContext2D,
  scene: Scene,
  viewport: Rect,
  obstacles: Rect[],
): Rect {
  paintShapes(context, scene, viewport);
  const labelled = paintLabels(context, scene.labels, viewport, obstacles);
  const { bands, hatches, pins, rulers, guides } = scene;
  const quads = [...bands.map(({ outer }) => outer), ...hatches.map(({ quad }) => quad)];
  const points = [labelled, ...quads, ...pins, ...rulers, ...guides].flat();
  return grow(computeBounds(points), LINE_ROOM);
}
