import { withAnnotations } from '../../stories/portable/with-annotations.ts';
import * as plain from '../react/index.ts';
import annotations from './preview.tsx';
import type { Preview, RouterPreviewFactory } from './types.ts';

export type {
  Args,
  ArgTypes,
  ComposedStory,
  Decorator,
  FactoryStory,
  Loader,
  MetaFactory,
  Parameters,
  PlayContext,
  ReactRenderer,
  RunOptions,
  StoryContext,
  StoryFn,
  StrictArgs,
} from '../react/index.ts';
export { onNavigate } from './navigation.ts';
export type * from './types.ts';

const portable = withAnnotations(plain, annotations);

/**
 * Declares the project's annotations, with a router for each story.
 * @example
 * export default definePreview({ parameters: { tanstack: { router: { context: { client } } } } });
 */
export const definePreview = (input: Preview = {}): RouterPreviewFactory =>
  portable.definePreview(input) as RouterPreviewFactory;

/**
 * Sets what applies to every story that is composed from now on, a router included.
 * @example
 * beforeAll(setProjectAnnotations(preview).beforeAll);
 */
export const setProjectAnnotations: typeof plain.setProjectAnnotations =
  portable.setProjectAnnotations;

/**
 * Makes a component of one story, inside its router.
 * @example
 * await composeStory(Missing, meta).run();
 */
export const composeStory: typeof plain.composeStory = portable.composeStory;

/**
 * Makes a component of each story in a file, inside its router.
 * @example
 * await composeStories(stories).Missing.run();
 */
export const composeStories: typeof plain.composeStories = portable.composeStories;
