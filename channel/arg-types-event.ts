import type { StoryData } from './events.ts';

/** From the preview, with an `ArgTypesUpdate`: more is known about the story that stays on show. */
export const ARG_TYPES_UPDATED = 'previewkit/arg-types-updated';

export type ArgTypesUpdate = Omit<StoryData, 'parameters'>;
