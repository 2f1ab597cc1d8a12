import { type Matrix, transformPoint } from '../../overlay/geometry/matrix.ts';
import {
  computeBounds,
  computeDistance,
  computeIntersection,
  type Quad,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import type { BoxModel } from '../model/get-box-model.ts';
import { computeLocalRect } from '../model/get-local-rect.ts';
import { grow } from '../model/sides.ts';
import { addBands } from './add-bands.ts';
import { addLabels } from './add-labels.ts';
import { computeDistances } from './compute-distances.ts';
import { computeTag } from './compute-tag.ts';
import { formatSpacing } from './format.ts';
import {
  computeVisibleMiddle,
  createScene,
  type Scene,
  type SceneOptions,
  type Segment,
} from './scene.ts';

export interface Subject {
  name: string;
  model: BoxModel;
  /** The iframes around it. It shows only inside all of them. @default none */
  clips?: Quad[];
}

export interface Subjects {
  target?: Subject;
  /** The same object as `target` when one element is both. */
  pinned?: Subject;
  /** From the layout pixels that both elements share to the viewport. */
  space?: Matrix;
}

/** A ruler shorter than this would be hidden by its label, which then stands beside it. */
const SHORT_RULER = 48;
/** The room that such a label leaves around its ruler. */
const RULER_CLEARANCE = 2;

function addDistances(scene: Scene, pair: Required<Subjects>, options: SceneOptions): void {
  const toLocal = ({ model }: Subject) => computeLocalRect(model.box.quad, pair.space);
  const toViewport = (segment: Segment) =>
    segment.map((point) => transformPoint(pair.space, point)) as Segment;
  const distances = computeDistances(toLocal(pair.pinned), toLocal(pair.target));
  for (const { length, ruler, guide } of distances) {
    const [from, to] = toViewport(ruler);
    scene.rulers.push([from, to]);
    if (guide) scene.guides.push(toViewport(guide));
    // A ruler that is out of view still gets its label, at the nearest edge.
    const anchor = computeVisibleMiddle([from, to], options.viewport) ?? to;
    const isShort = computeDistance(from, to) < SHORT_RULER;
    const avoid = grow(computeBounds([from, to]), RULER_CLEARANCE);
    const text = formatSpacing(length, options);
    scene.labels.push({ kind: 'distance', ...text, anchor, avoid: isShort ? avoid : undefined });
  }
}

const NOWHERE: Rect = { top: Infinity, right: -Infinity, bottom: -Infinity, left: Infinity };

/** Narrows the viewport to where a subject can show, so that nothing hidden gets a label. */
function narrow(options: SceneOptions, { clips = [] }: Subject): SceneOptions {
  const viewport = clips.reduce(
    (area, quad) => computeIntersection(area, computeBounds(quad)) ?? NOWHERE,
    options.viewport,
  );
  return { ...options, viewport };
}

/** The picture for a hovered element, a pinned one, or both with the distances between them. */
export function computeScene({ target, pinned, space }: Subjects, options: SceneOptions): Scene {
  const scene = createScene();
  const main = target ?? pinned;
  if (!main) return scene;
  const mainOptions = narrow(options, main);
  scene.clips = main.clips;
  addBands(scene, main.model, mainOptions);
  if (pinned && pinned !== main && space)
    addDistances(scene, { target: main, pinned, space }, options);
  else if (mainOptions.viewport !== NOWHERE) addLabels(scene, main.model, mainOptions);
  if (main !== pinned) scene.labels.push(...computeTag('tag', main.name, main.model, mainOptions));
  if (pinned) {
    scene.pins.push(...pinned.model.fragments.map(({ box }) => box.quad));
    scene.labels.push(...computeTag('pin', pinned.name, pinned.model, narrow(options, pinned)));
    scene.pinClips = pinned.clips;
  }
  return scene;
}
