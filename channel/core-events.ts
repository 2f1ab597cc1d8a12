/** Asks the preview to show a story. */
export const SET_CURRENT_STORY = 'setCurrentStory';
/** Says that another story was selected. */
export const STORY_CHANGED = 'storyChanged';
/** Says that a story has rendered. */
export const STORY_RENDERED = 'storyRendered';
/** Says that the story that was asked for does not exist. */
export const STORY_MISSING = 'storyMissing';
/** Carries a story's parameters, args and arg types, once it has loaded. */
export const STORY_PREPARED = 'storyPrepared';
/** Says that a story has entered a new `RenderPhase`. */
export const STORY_RENDER_PHASE_CHANGED = 'storyRenderPhaseChanged';
/** Carries the error that a story threw as it rendered. */
export const STORY_THREW_EXCEPTION = 'storyThrewException';
/** Carries the error that a story's `play` function threw. */
export const PLAY_FUNCTION_THREW_EXCEPTION = 'playFunctionThrewException';
/** Asks the preview to change some of a story's args. */
export const UPDATE_STORY_ARGS = 'updateStoryArgs';
/** Asks the preview to put some or all of a story's args back to their initial values. */
export const RESET_STORY_ARGS = 'resetStoryArgs';
/** Carries all of a story's args, after a change. */
export const STORY_ARGS_UPDATED = 'storyArgsUpdated';
/** Carries the project's globals and their types, when the preview starts. */
export const SET_GLOBALS = 'setGlobals';
/** Asks the preview to change some globals. */
export const UPDATE_GLOBALS = 'updateGlobals';
/** Carries all the globals, after a change. */
export const GLOBALS_UPDATED = 'globalsUpdated';
/** Asks the preview to render the story again. It keeps its state. */
export const FORCE_RE_RENDER = 'forceReRender';
/** Asks the preview to mount a story afresh. It loses its state. */
export const FORCE_REMOUNT = 'forceRemount';
/** Carries a key that was pressed in the preview, so that the manager's shortcuts work there. */
export const PREVIEW_KEYDOWN = 'previewKeydown';
