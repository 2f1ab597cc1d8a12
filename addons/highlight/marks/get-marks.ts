import { getTransform, type TransformCache } from '../../overlay/geometry/get-transform.ts';
import type { Rect } from '../../overlay/geometry/shapes.ts';
import { createClipReader } from '../clip/create-clip-reader.ts';
import type { Match } from '../store/types.ts';
import { computePiece, type Piece, touches } from './compute-piece.ts';
import type { Culled } from './create-culler.ts';
import { getFrames } from './get-frames.ts';
import { isFacingAway } from './is-facing-away.ts';

/** A matched element that shows on the screen. */
export interface Mark {
  match: Match;
  bounds: Rect;
  pieces: Piece[];
}

/** The viewport without its scrollbars. */
export function getViewport(): Rect {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  return { top: 0, right: clientWidth, bottom: clientHeight, left: 0 };
}

/** Where each of these elements shows, without those of which nothing does. */
export function getMarks(near: Culled['near'], viewport: Rect): Mark[] {
  const transforms: TransformCache = new Map();
  const getClip = createClipReader(transforms);

  function getPieces({ element, highlight }: Match, bounds: Rect): Piece[] {
    const style = getComputedStyle(element);
    const clip = getClip(element, style);
    if (!clip || !touches(bounds, clip.bounds) || style.visibility !== 'visible') return [];
    // Content that is skipped, as in a closed <details>, still reports a box.
    if (element.checkVisibility?.() === false && style.display !== 'contents') return [];
    const { is3d, a, b, c, d } = getTransform(element, transforms);
    if (a * d === b * c || ((is3d || a * d < b * c) && isFacingAway(element))) return [];
    const hollow = !highlight.look.styles.some(([name]) => name.startsWith('background'));
    return getFrames(element, style, bounds, transforms).flatMap(
      (frame) => computePiece(frame, clip, viewport, hollow) ?? [],
    );
  }

  return near
    .map(({ match, bounds }) => ({ match, bounds, pieces: getPieces(match, bounds) }))
    .filter(({ pieces }) => pieces.length);
}
