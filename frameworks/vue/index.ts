export type * from '../../stories/portable/public-types.ts';
export type { FactoryStory, MetaFactory, PreviewFactory } from './factory-types.ts';
export { composeStories, composeStory, definePreview, setProjectAnnotations } from './portable.ts';
export { setup } from './setup.ts';
export type {
  ComponentPropsAndSlots,
  ComposedStory,
  Decorator,
  Meta,
  StoryFn,
  StoryObj,
  VueRenderer,
} from './types.ts';
