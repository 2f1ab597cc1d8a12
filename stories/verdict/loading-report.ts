/** The `type` of the report, in `storyFinished`, that says what a story is still waiting for. */
export const LOADING_REPORT = 'previewkit/loading';
