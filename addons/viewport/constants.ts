/** The key of the viewport in `parameters` and in `globals`. */
export const PARAM_KEY = 'viewport';
/** The addon's id, which is also Storybook's. */
export const ADDON_ID = 'storybook/viewport';
/** The id of its tool. */
export const TOOL_ID = `${ADDON_ID}/tool`;
/** The key that stands for no viewport: the story has all the room there is. */
export const DEFAULT_VIEWPORT = 'responsive';
