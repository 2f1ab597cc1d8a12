import * as portable from '../../stories/portable/index.ts';
import type { Preview } from '../../stories/portable/types.ts';
import { basics } from './basics.ts';
import type { PreviewFactory } from './factory-types.ts';
import { toComponent } from './to-component.ts';
import type { ComposedStories, ComposedStory } from './types.ts';

const vue: portable.FrameworkParts = {
  ...basics,
  loadRenderer: async () => (await import('./renderer.ts')).createVueRenderer,
  toComponent,
};

/**
 * Makes a Vue component of one story.
 * @param meta The default export of its file. A story from a factory brings its own.
 * @param projectAnnotations Applied after those of `setProjectAnnotations`.
 * @param exportName Gives the story its id and its `storyName`.
 * @example
 * import meta, { Primary } from './Button.stories.ts';
 *
 * const PrimaryButton = composeStory(Primary, meta);
 * render(PrimaryButton, { props: { label: 'Save' } });
 */
export const composeStory = <Story extends object>(
  storyExport: Story,
  meta?: object,
  projectAnnotations?: Preview | object,
  exportName?: string,
): ComposedStory<portable.StoryArgs<Story>> =>
  portable.composeStory(vue, storyExport, meta, projectAnnotations, exportName);

/**
 * Makes a Vue component of each story in a file that was imported with `import * as`.
 * @example
 * import * as stories from './Button.stories.ts';
 *
 * const { Primary } = composeStories(stories);
 * await Primary.run();
 */
export const composeStories = <Module extends object>(
  storyFile: Module,
  projectAnnotations?: Preview | object,
): ComposedStories<Module> => portable.composeStories(vue, storyFile, projectAnnotations);

/**
 * Sets what applies to every story that is composed from now on: preview modules, their default
 * exports, or addons. Returns them joined, with a `beforeAll` to give to the test runner.
 * @example
 * import * as preview from './.storybook/preview.ts';
 *
 * beforeAll(setProjectAnnotations(preview).beforeAll);
 */
export const setProjectAnnotations = (
  annotations: Preview | object | (Preview | object)[],
): portable.JoinedPreview => portable.setProjectAnnotations(vue, annotations);

/**
 * Declares the project's annotations, and returns the factory that story files import.
 * @example
 * // .storybook/preview.ts
 * export default definePreview({ parameters: { layout: 'centered' } });
 *
 * // Button.stories.ts
 * const meta = preview.meta({ component: Button });
 * export const Primary = meta.story({ args: { label: 'Save' } });
 */
export const definePreview = (input: Preview = {}): PreviewFactory =>
  portable.definePreview(vue, input) as PreviewFactory;
