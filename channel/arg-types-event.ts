import type { StoryData } from './events.ts';

/** From the preview, with an `ArgTypesUpdate`: more is known about the story that stays on show. */
export const ARG_TYPES_UPDATED = 'previewkit/arg-types-updated';

/** A story's id, with its args and `argTypes` as they are now. */
export type ArgTypesUpdate = Omit<StoryData, 'parameters'>;
