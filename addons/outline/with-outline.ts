import { GLOBALS_UPDATED } from '../../channel/core-events.ts';
import type { Globals } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import { adoptStyles } from '../api/adopt-styles.ts';
import { getStorySelector } from '../api/preview/get-story-selector.ts';
import { useEffect } from '../api/preview/hooks.ts';
import type { DecoratorFunction, StoryContext } from '../api/preview/types.ts';
import { getChannel } from '../api/window-channel.ts';
import { computeOutlineCss } from './compute-outline-css.ts';
import { isDisabled, isOn } from './toggle.ts';

function followGlobal(context: StoryContext): () => void {
  let remove: (() => void) | undefined;
  const apply = ({ globals }: { globals: Globals }) => {
    remove?.();
    // On a docs page, each story has globals of its own.
    const shows = isOn({ ...globals, ...context.storyGlobals }) && !isDisabled(context.parameters);
    remove = shows
      ? adoptStyles(document, computeOutlineCss(getStorySelector(context)))
      : undefined;
  };
  const channel = getChannel();
  apply(channel.last(GLOBALS_UPDATED)?.[0] ?? context);
  const stop = listen(channel, { [GLOBALS_UPDATED]: apply });
  return () => {
    stop();
    remove?.();
  };
}

/**
 * Outlines the story's elements while the `outline` global is set. It adds nothing around the
 * story, and follows that global on the channel, so switching needs no render.
 */
export const withOutline: DecoratorFunction = (storyFn, context) => {
  useEffect(() => followGlobal(context), []);
  return storyFn();
};
