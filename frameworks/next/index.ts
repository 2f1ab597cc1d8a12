import { withAnnotations } from '../../stories/portable/with-annotations.ts';
import * as plain from '../react/index.ts';
import * as app from './mocks/navigation.ts';
import * as pages from './mocks/router.ts';
import annotations from './preview.tsx';
import type { AppRouter, PagesRouter, Preview } from './types.ts';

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
  PreviewFactory,
  ReactRenderer,
  RunOptions,
  StoryContext,
  StoryFn,
  StrictArgs,
} from '../react/index.ts';
export type * from './types.ts';

const portable = withAnnotations(plain, annotations);

/**
 * The story's router of `next/navigation`.
 * @example
 * await expect(getAppRouter().push).toHaveBeenCalledWith('/cart');
 */
export const getAppRouter = (): AppRouter => app.getRouter();

/**
 * The story's router of `next/router`.
 * @example
 * await expect(getPagesRouter().back).toHaveBeenCalled();
 */
export const getPagesRouter = (): PagesRouter => pages.getRouter();

/**
 * Declares the project's annotations, with Next.js's router for each story.
 * @example
 * export default definePreview({ parameters: { nextjs: { appDirectory: true } } });
 */
export const definePreview: (input?: Preview) => plain.PreviewFactory = portable.definePreview;

/**
 * Sets what applies to every story that is composed from now on, Next.js's router included.
 * @example
 * beforeAll(setProjectAnnotations(preview).beforeAll);
 */
export const setProjectAnnotations: typeof plain.setProjectAnnotations =
  portable.setProjectAnnotations;

/**
 * Makes a component of one story, inside Next.js's router.
 * @example
 * await composeStory(SignedOut, meta).run();
 */
export const composeStory: typeof plain.composeStory = portable.composeStory;

/**
 * Makes a component of each story in a file, inside Next.js's router.
 * @example
 * await composeStories(stories).SignedOut.run();
 */
export const composeStories: typeof plain.composeStories = portable.composeStories;
