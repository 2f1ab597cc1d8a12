import type { Globals } from '../../channel/events.ts';
import { adoptStyles } from '../api/adopt-styles.ts';
import { followGlobals } from '../api/preview/follow-globals.ts';
import { getStorySelector } from '../api/preview/get-story-selector.ts';
import { useEffect } from '../api/preview/hooks.ts';
import type { DecoratorFunction, StoryContext } from '../api/preview/types.ts';
import { computeOutlineCss } from './compute-outline-css.ts';
import { isDisabled, isOn } from './toggle.ts';

function outline(context: StoryContext, globals: Globals) {
  // On a docs page, each story has globals of its own.
  const shows = isOn({ ...globals, ...context.storyGlobals }) && !isDisabled(context.parameters);
  return shows ? adoptStyles(document, computeOutlineCss(getStorySelector(context))) : undefined;
}

/**
 * Outlines the story's elements while the `outline` global is set. It adds nothing around the
 * story, and follows that global on the channel, so switching needs no render.
 */
export const withOutline: DecoratorFunction = (storyFn, context) => {
  useEffect(() => followGlobals(context, (globals) => outline(context, globals)), []);
  return storyFn();
};
