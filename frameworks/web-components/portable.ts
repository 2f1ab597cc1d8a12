import type { FrameworkParts } from '../../stories/portable/framework-parts.ts';
import * as portable from '../../stories/portable/index.ts';
import type { Preview } from '../../stories/portable/types.ts';
import { toFunction } from '../html/to-function.ts';
import { basics } from './basics.ts';
import type { ComposedStory, Markup, PreviewFactory } from './types.ts';

const webComponents: FrameworkParts = {
  ...basics,
  async loadRenderer() {
    const { createElementRenderer } = await import('./renderer.ts');
    // A project of plain elements has no Lit.
    const lit = await import('lit').catch(() => undefined);
    return createElementRenderer(lit?.render);
  },
  toComponent: toFunction,
};

/**
 * Makes a function of one story.
 * @param meta The default export of its file. A story from a factory brings its own.
 * @param projectAnnotations Applied after those of `setProjectAnnotations`.
 * @param exportName Gives the story its id and its `storyName`.
 * @example
 * import meta, { Primary } from './button.stories.ts';
 *
 * await composeStory(Primary, meta).run({ args: { label: 'Save' } });
 */
export const composeStory = <Story extends object>(
  storyExport: Story,
  meta?: object,
  projectAnnotations?: Preview | object,
  exportName?: string,
): ComposedStory<portable.StoryArgs<Story>> =>
  portable.composeStory(webComponents, storyExport, meta, projectAnnotations, exportName);

/**
 * Makes a function of each story in a file that was imported with `import * as`.
 * @example
 * import * as stories from './button.stories.ts';
 *
 * await composeStories(stories).Primary.run();
 */
export const composeStories = <Module extends object>(
  storyFile: Module,
  projectAnnotations?: Preview | object,
): portable.ComposedStories<Module, Markup> =>
  portable.composeStories(webComponents, storyFile, projectAnnotations);

/**
 * Sets what applies to every story that is composed from now on, and returns it joined.
 * @example
 * import * as preview from './.storybook/preview.ts';
 *
 * beforeAll(setProjectAnnotations(preview).beforeAll);
 */
export const setProjectAnnotations = (
  annotations: Preview | object | (Preview | object)[],
): portable.JoinedPreview => portable.setProjectAnnotations(webComponents, annotations);

/**
 * Declares the project's annotations, and returns the factory that story files import.
 * @example
 * const preview = definePreview({ parameters: { layout: 'centered' } });
 * const meta = preview.meta({ component: 'my-button' });
 * export const Primary = meta.story({ args: { label: 'Save' } });
 */
export const definePreview = (input: Preview = {}): PreviewFactory =>
  portable.definePreview(webComponents, input) as PreviewFactory;
