import type { StoryContext } from '../../../../addons/api/preview/types.ts';
import type { PreparedStory } from '../../../../stories/prepare-story.ts';

/** The story on show, and its latest render. */
export interface WatchedStory {
  info: PreparedStory['info'];
  takesArgs: boolean;
  context?: StoryContext;
  output?: unknown;
}
