import type { StoryInfo } from '../../../addons/api/preview/types.ts';
import { STORY_CHANGED } from '../../../channel/core-events.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { logger } from '../../../logger/logger.ts';
import { sleep } from '../../../stories/next-turn.ts';
import type { ProjectModules } from '../../../stories/page/modules.ts';
import { showNotice } from '../../../stories/page/notice.ts';
import { FILE_CHANGED } from '../../../stories/protocol/dev-server.ts';
import { toErrorReport } from '../../../stories/to-error-report.ts';
import type { JudgeHost } from '../../../stories/verdict/judge.ts';

/** How long the next story waits for the cleanups of the last. */
const MAX_CLEANUP_MS = 2000;

/** Names the faults of a story that was left, and keeps them from holding up the next one. */
export function createJudgeHost(
  channel: ChannelLike,
  { socket }: ProjectModules,
  replacePage: JudgeHost['replacePage'],
): JudgeHost {
  let removeNotice: (() => void) | undefined;
  channel.on(STORY_CHANGED, () => removeNotice?.());
  socket?.on(FILE_CHANGED, () => removeNotice?.());

  async function tell(story: StoryInfo, what: string, message: string, cause?: unknown) {
    logger.error(`previewkit: a cleanup of the story "${story.id}" ${what}.`, cause ?? message);
    // The change of story that led here is announced first.
    await undefined;
    removeNotice?.();
    removeNotice = showNotice({
      kind: 'banner',
      heading: `A cleanup of the last story, “${story.name}”, ${what}`,
      file: story.parameters.fileName,
      message,
    });
  }

  return {
    replacePage,
    async waitForCleanup(cleanup, story) {
      if (await Promise.race([cleanup.then(() => true), sleep(MAX_CLEANUP_MS)])) return;
      const message = `A function that beforeEach returned is still running after ${MAX_CLEANUP_MS} ms. The story on show did not wait for it.`;
      await tell(story, 'did not end', message);
    },
    onCleanupError(error, story) {
      const { name, message } = toErrorReport(error);
      void tell(story, 'threw', `${name}: ${message}`, error);
    },
    onLateError: (error, { id }) =>
      logger.error(`previewkit: the story "${id}" caused this error after it was left.`, error),
  };
}
