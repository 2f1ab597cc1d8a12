import { readField } from '../../addons/api/read-field.ts';
import * as portable from '../../stories/portable/index.ts';
import type { Preview } from '../../stories/portable/types.ts';
import { withStoryTags } from './csf/define-meta.ts';
import type { PreviewFactory } from './factory-types.ts';
import { svelte } from './parts.ts';
import type { ComposedStory, Mountable } from './types.ts';

type ComposedStories<Module> = {
  [Name in keyof portable.ComposedStories<Module, Mountable>]: ComposedStory<
    portable.StoryArgs<Module[Name]>
  >;
};

/**
 * Makes one story ready to mount or to run.
 * @param meta The default export of its file. A story from a factory brings its own.
 * @param projectAnnotations Applied after those of `setProjectAnnotations`.
 * @param exportName Gives the story its id and its `storyName`.
 * @example
 * import meta, { Primary } from './button.stories.ts';
 *
 * const { Component, props } = composeStory(Primary, meta);
 * render(Component, props);
 */
export const composeStory = <Story extends object>(
  storyExport: Story,
  meta?: object,
  projectAnnotations?: Preview | object,
  exportName?: string,
) =>
  portable.composeStory(svelte, storyExport, meta, projectAnnotations, exportName) as ComposedStory<
    portable.StoryArgs<Story>
  >;

/**
 * Composes each story in a file that was imported with `import * as`.
 * @example
 * import * as stories from './button.stories.ts';
 *
 * const { Primary } = composeStories(stories);
 * await Primary.run();
 */
export const composeStories = <Module extends object>(
  storyFile: Module,
  projectAnnotations?: Preview | object,
) => {
  if (typeof readField(storyFile, 'default') === 'function')
    throw new Error(
      'previewkit: composeStories() was given a component, and no stories. To import those of a .stories.svelte file, add storybookImports() from previewkit/vite to the Vite config.',
    );
  return portable.composeStories(svelte, storyFile, projectAnnotations) as ComposedStories<Module>;
};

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
): portable.JoinedPreview => portable.setProjectAnnotations(svelte, annotations);

/**
 * Declares the project's annotations, and returns the factory that story files import.
 * @example
 * // .storybook/preview.ts
 * export default definePreview({ parameters: { layout: 'centered' } });
 *
 * // button.stories.ts
 * const meta = preview.meta({ component: Button });
 * export const Primary = meta.story({ args: { label: 'Save' } });
 */
export const definePreview = (input: Preview = {}): PreviewFactory =>
  withStoryTags(portable.definePreview(svelte, input)) as PreviewFactory;
