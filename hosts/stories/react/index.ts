export type { StoryContext } from '../../../addons/api/preview/types.ts';
export type { Args, ArgTypes, Parameters } from '../../../channel/events.ts';
export type { PlayContext } from '../annotations.ts';
export { composeStories } from './compose-stories.ts';
export { type ComposedStory, composeStory, type RunOptions } from './compose-story.tsx';
export { definePreview } from './define-preview.ts';
export type { FactoryStory, MetaFactory, PreviewFactory } from './factory-types.ts';
export { setProjectAnnotations } from './project-annotations.ts';
export type { Decorator, Meta, Preview, StoryFn, StoryObj } from './types.ts';
