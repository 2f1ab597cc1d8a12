// What each framework's public functions are made of.
export { type ComposedStories, composeStories } from './compose-stories.ts';
export { type ComposedStory, composeStory, type StoryArgs } from './compose-story.ts';
export { definePreview } from './define-preview.ts';
export type { FrameworkParts } from './framework-parts.ts';
export { setProjectAnnotations } from './project-annotations.ts';
export type { JoinedPreview } from './types.ts';
