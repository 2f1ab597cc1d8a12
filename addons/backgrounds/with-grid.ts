import { adoptStyles } from '../api/adopt-styles.ts';
import { getStorySelector } from '../api/preview/get-story-selector.ts';
import { useEffect } from '../api/preview/hooks.ts';
import type { DecoratorFunction } from '../api/preview/types.ts';
import { computeBackground } from './compute-background.ts';
import { computeGridStyle } from './compute-grid-style.ts';
import { PARAM_KEY } from './constants.ts';

/** Draws the grid over the story's background. It adds nothing around the story. */
export const withGrid: DecoratorFunction = (storyFn, context) => {
  const { hasGrid } = computeBackground(context.parameters[PARAM_KEY] ?? {}, context.globals);
  const style = hasGrid && computeGridStyle(context);
  useEffect(
    // With `:root`, it wins over the background's shorthand, whichever came last.
    () =>
      style ? adoptStyles(document, `:root ${getStorySelector(context)} {${style}}`) : undefined,
    [style],
  );
  return storyFn();
};
