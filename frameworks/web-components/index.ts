export type * from '../../stories/portable/public-types.ts';
export {
  getCustomElements,
  isValidComponent,
  isValidMetaData,
  setCustomElements,
  setCustomElementsManifest,
} from './given-manifest.ts';
export { composeStories, composeStory, definePreview, setProjectAnnotations } from './portable.ts';
export type {
  ComposedStory,
  Decorator,
  Meta,
  PreviewFactory,
  StoryFn,
  StoryObj,
  WebComponentsRenderer,
} from './types.ts';
