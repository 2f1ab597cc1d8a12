// Events of Storybook's that its addons and test tools wait for, and that we do not export.

/** A story has played and come to rest, or has failed: `{ storyId, status, reporters }`. */
export const STORY_FINISHED = 'storyFinished';
/** A story was asked for: `{ storyId, viewMode }`. */
export const CURRENT_STORY_WAS_SET = 'currentStoryWasSet';
/** The story that was asked for is on show already: its id. */
export const STORY_UNCHANGED = 'storyUnchanged';
/**
 * Errors that the story caused outside `play`: a list of `{ name, message, stack }`. The name is
 * our own, since Storybook sees none of these, and its test runner is to give Storybook's verdict.
 */
export const UNHANDLED_ERRORS = 'previewkit/unhandled-errors';
