export type * from '../../stories/portable/public-types.ts';
export { composeStories, composeStory, definePreview, setProjectAnnotations } from './portable.ts';
export type {
  ComposedStory,
  Decorator,
  Meta,
  PreactRenderer,
  PreviewFactory,
  StoryFn,
  StoryObj,
} from './types.ts';
