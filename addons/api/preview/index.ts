export type { Args, ArgTypes, Globals, Parameters } from '../../../channel/events.ts';
export type { Addon, LazyModule, LazyPart } from '../addon.ts';
export { acquireLasting } from '../lasting-state.ts';
export { listenFirst } from '../listen-first.ts';
export { addons, mockChannel } from './addons.ts';
export { applyHooks } from './apply-hooks.ts';
export { decorateStory, decorateStory as defaultDecorateStory } from './decorate-story.ts';
export * from './hooks.ts';
export { HooksContext } from './hooks-context.ts';
export * from './make-decorator.ts';
export type {
  Annotations,
  ArgsEnhancer,
  BeforeEach,
  ContextStoryFn,
  DecoratorApplicator,
  DecoratorFunction,
  Loader,
  PartialStoryFn,
  ProjectAnnotations,
  StoryContext,
  StoryInfo,
} from './types.ts';
