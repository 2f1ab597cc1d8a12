// Events that nothing of ours waits for. Storybook's addons and test tools do.

/** A story has rendered and played, or has failed: `{ storyId, status, reporters }`. */
export const STORY_FINISHED = 'storyFinished';
/** A story was asked for: `{ storyId, viewMode }`. */
export const CURRENT_STORY_WAS_SET = 'currentStoryWasSet';
/** The story that was asked for is on show already: its id. */
export const STORY_UNCHANGED = 'storyUnchanged';
