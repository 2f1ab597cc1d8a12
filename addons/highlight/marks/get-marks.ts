import { getTransform, type TransformCache } from '../../overlay/geometry/get-transform.ts';
import type { Rect } from '../../overlay/geometry/shapes.ts';
import { getIframeMatrix } from '../../overlay/iframes/iframe-space.ts';
import { createClipReader, type Traits } from '../clip/create-clip-reader.ts';
import type { Match } from '../store/types.ts';
import { computePiece, type Piece, touches } from './compute-piece.ts';
import type { Culled } from './create-culler.ts';
import { computeUprightFrame } from './frame.ts';
import { computeOuterFrame, getFrames } from './get-frames.ts';
import { isFacingAway } from './is-facing-away.ts';

/** A matched element that shows on the screen. */
export interface Mark {
  match: Match;
  bounds: Rect;
  pieces: Piece[];
}

/** What was read of the page's styles. It holds for as long as the page only scrolls. */
export const createStyleCache = () => ({
  transforms: new Map() as TransformCache,
  traits: new Map<Element, Traits>(),
  /** The elements that show as one upright box. */
  plain: new Set<Element>(),
});

/** Where each of these elements shows, without those of which nothing does. */
export function getMarks(
  near: Culled['near'],
  viewport: Rect,
  { transforms, traits, plain }: ReturnType<typeof createStyleCache>,
): Mark[] {
  const getClip = createClipReader(transforms, traits);

  function getShownFrames(element: Element, bounds: Rect) {
    if (plain.has(element)) return [computeUprightFrame(bounds)];
    const style = getComputedStyle(element);
    if (style.visibility !== 'visible') return [];
    // Content that is skipped, as in a closed <details>, still reports a box.
    if (element.checkVisibility?.() === false && style.display !== 'contents') return [];
    const { is3d, a, b, c, d } = getTransform(element, transforms);
    const isFlattened = a * d === b * c;
    const isMirrored = a * d < b * c;
    if (isFlattened || ((is3d || isMirrored) && isFacingAway(element))) return [];
    const frames = getFrames(element, style, bounds, transforms);
    if (frames.length === 1 && frames[0]?.bounds === bounds) plain.add(element);
    return frames;
  }

  function getPieces({ match, bounds, ownBounds }: Culled['near'][number]): Piece[] {
    const { element, highlight } = match;
    const clip = getClip(element);
    if (!clip || !touches(bounds, clip.bounds)) return [];
    const hollow = !highlight.look.styles.some(([name]) => name.startsWith('background'));
    const iframe = getIframeMatrix(element.ownerDocument);
    return getShownFrames(element, ownBounds)
      .map((frame) => (iframe ? computeOuterFrame(frame, iframe) : frame))
      .map((frame) => computePiece(frame, clip, viewport, hollow))
      .filter((piece) => !!piece);
  }

  return near
    .map((each) => ({ match: each.match, bounds: each.bounds, pieces: getPieces(each) }))
    .filter(({ pieces }) => pieces.length);
}
