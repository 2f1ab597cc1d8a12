import { computeBounds } from '../../overlay/geometry/shapes.ts';
import type { BoxModel } from '../model/get-box-model.ts';
import { computeShownPart } from './add-labels.ts';
import { formatSize, type SpacingOptions } from './format.ts';
import type { Label, SceneOptions } from './scene.ts';

const NOTES = { '3d': '3D transform: bounding box', 'unknown-transform': 'bounding box' };

/** An element's name and size, and what else is needed to read the picture. */
export function computeTagText(name: string, model: BoxModel, options: SpacingOptions): string {
  const { size, fallback, fragments, isInline } = model;
  const pieces = fragments.length > 1 && `${fragments.length} ${isInline ? 'boxes' : 'columns'}`;
  const note = fallback ? NOTES[fallback] : pieces;
  return `${name}  ${formatSize(size, options)}${note ? `  (${note})` : ''}`;
}

/** The tag of an element that is in view: above it, or else wherever it covers none of it. */
export function computeTag(
  kind: 'tag' | 'pin',
  name: string,
  model: BoxModel,
  options: SceneOptions,
): Label[] {
  const shown = computeShownPart(model.box.quad, options.viewport);
  if (!shown) return [];
  const anchor = { x: (shown.left + shown.right) / 2, y: shown.top };
  const text = computeTagText(name, model, options);
  // Two tags that both pushed upwards would leave the pinned one far from its element.
  const outward = kind === 'tag' ? { x: 0, y: -1 } : undefined;
  return [{ kind, text, anchor, outward, avoid: computeBounds(model.box.quad) }];
}
