import { withAnnotations } from '../../stories/portable/with-annotations.ts';
import * as svelte from '../svelte/portable.ts';
import annotations from './preview.ts';

export * from '../svelte/index.ts';
export type { SvelteKitParameters } from './types.ts';

const portable = withAnnotations(svelte, annotations);

/**
 * Declares the project's annotations, after those that give each story an app of its own.
 * @example
 * export default definePreview({ parameters: { layout: 'centered' } });
 */
export const definePreview: typeof svelte.definePreview = portable.definePreview;

/**
 * Sets what applies to every story that is composed from now on, after SvelteKit's annotations.
 * @example
 * beforeAll(setProjectAnnotations(preview).beforeAll);
 */
export const setProjectAnnotations: typeof svelte.setProjectAnnotations =
  portable.setProjectAnnotations;

/**
 * Makes one story ready to mount or to run, with SvelteKit's annotations.
 * @example
 * await composeStory(Primary, meta).run();
 */
export const composeStory: typeof svelte.composeStory = portable.composeStory;

/**
 * Composes each story in a file that was imported with `import * as`, with SvelteKit's annotations.
 * @example
 * const { Primary } = composeStories(stories);
 */
export const composeStories: typeof svelte.composeStories = portable.composeStories;
