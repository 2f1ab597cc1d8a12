import { CODE_REQUESTED, hasCodePanel } from '../../../../addons/docs/code-panel/protocol.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import { logger } from '../../../../logger/logger.ts';
import type { FrameworkRuntime } from '../../../../stories/framework-runtime.ts';
import type { PreparedStory } from '../../../../stories/prepare-story.ts';
import type { WatchedStory } from './watched-story.ts';

/**
 * Answers the Code panel. Returns the function to call with each story before it is shown. The code
 * that prints and highlights loads only when the panel is first opened.
 */
export function serveCode(channel: ChannelLike, framework: FrameworkRuntime) {
  let shown: WatchedStory | undefined;
  let isWanted = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest = 0;
  const answer = async () => {
    const [story, request] = [shown, ++latest];
    const { sendSnippet } = await import('./send-snippet.ts');
    if (story) await sendSnippet(channel, framework, story, () => request === latest);
  };
  const report = (error: unknown) =>
    logger.error('previewkit: the source could not be shown.', error);
  const schedule = () => {
    clearTimeout(timer);
    timer = setTimeout(() => answer().catch(report));
  };
  channel.on(CODE_REQUESTED, ({ storyId }) => {
    isWanted = storyId === shown?.info.id;
    if (isWanted) schedule();
  });

  return (story: PreparedStory): void => {
    const { info, render } = story;
    isWanted = false;
    shown = undefined;
    if (!render || !hasCodePanel(info.parameters.docs)) return;
    const watched: WatchedStory = { info, takesArgs: render.length > 0 };
    shown = watched;
    story.render = (args, context) => {
      const output = render(args, context);
      Object.assign(watched, { output, context });
      if (isWanted) schedule();
      return output;
    };
  };
}
