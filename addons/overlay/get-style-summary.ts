import { isKind } from './is-kind.ts';
import type { Root } from './watch-roots.ts';

function countRules(sheet: CSSStyleSheet): number {
  try {
    return sheet.disabled ? 0 : sheet.cssRules.length;
  } catch {
    // The rules of a sheet from another origin are closed to scripts.
    return 0;
  }
}

/** The times at which the paused and finished animations stand. */
const getStillTimes = (root: Root) =>
  (root.getAnimations?.() ?? [])
    .filter((each) => each.playState !== 'running' && isKind(each.timeline, 'DocumentTimeline'))
    .map((each) => each.currentTime);

/**
 * Changes when a sheet is adopted or disabled, or gets a rule, and when a script winds an animation
 * to where it stays. None of these is a mutation, or has an event.
 */
export const getStyleSummary = (roots: Root[]): string =>
  JSON.stringify(
    roots.map((root) => [
      [...root.styleSheets, ...root.adoptedStyleSheets].map(countRules),
      getStillTimes(root),
    ]),
  );
