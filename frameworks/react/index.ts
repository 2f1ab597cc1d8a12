export type { Loader, StoryContext } from '../../addons/api/preview/types.ts';
export type { Args, Parameters } from '../../channel/events.ts';
export type { PlayContext } from '../../stories/annotations.ts';
export { composeStories } from './compose-stories.ts';
export { type ComposedStory, composeStory, type RunOptions } from './compose-story.tsx';
export { definePreview } from './define-preview.ts';
export type { FactoryStory, MetaFactory, PreviewFactory } from './factory-types.ts';
export { setProjectAnnotations } from './project-annotations.ts';
export type {
  ArgTypes,
  Decorator,
  Meta,
  Preview,
  ReactRenderer,
  StoryFn,
  StoryObj,
  StrictArgs,
} from './types.ts';
