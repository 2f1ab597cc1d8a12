import { listen } from '../../channel/listen.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { once } from '../../logger/once.ts';
import { adoptStyles } from '../api/adopt-styles.ts';
import { getStorySelector } from '../api/preview/get-story-selector.ts';
import { useEffect } from '../api/preview/hooks.ts';
import type { DecoratorFunction, StoryContext } from '../api/preview/types.ts';
import { computeBackground } from './compute-background.ts';
import { PARAM_KEY } from './constants.ts';

/** The page's background outlasts its story, or it would flash white while the next one loads. */
let removeFromPage: (() => void) | undefined;

function clearPage(): void {
  removeFromPage?.();
  removeFromPage = undefined;
}

function paint(context: StoryContext, value: string): (() => void) | undefined {
  if (CSS.supports('background', value))
    return adoptStyles(
      document,
      `${getStorySelector(context)} { background: ${value} !important; }`,
    );
  once.warn(`previewkit: the background "${value}" is no value of CSS's \`background\`.`);
  return undefined;
}

/** Puts the chosen background behind the story. It adds nothing around it. */
export const withBackground: DecoratorFunction = (storyFn, context) => {
  const { chosen } = computeBackground(context.parameters[PARAM_KEY] ?? {}, context.globals);
  useEffect(() => {
    clearPage();
    const remove = chosen && paint(context, chosen.value);
    if (context.viewMode === 'docs') return remove;
    removeFromPage = remove;
    return undefined;
  }, [chosen?.value]);
  return storyFn();
};

/** Takes the last story's background off a docs page, which may have no story to do that. */
export function clearForDocs(channel: ChannelLike): () => void {
  const stop = listen(channel, { docsPrepared: clearPage });
  return () => {
    stop();
    clearPage();
  };
}
