export type * from '../../stories/portable/public-types.ts';
export { defineMeta } from './csf/define-meta.ts';
export type { Args, StoryProps } from './csf/types.ts';
export type { FactoryStory, MetaFactory, PreviewFactory } from './factory-types.ts';
export { composeStories, composeStory, definePreview, setProjectAnnotations } from './portable.ts';
export type {
  ComposedStory,
  Decorator,
  Meta,
  StoryFn,
  StoryObj,
  StoryResult,
  SvelteRenderer,
} from './types.ts';
