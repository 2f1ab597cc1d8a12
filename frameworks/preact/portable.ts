import { h, type VNode } from 'preact';
import type { FrameworkParts } from '../../stories/portable/framework-parts.ts';
import * as portable from '../../stories/portable/index.ts';
import type { Preview } from '../../stories/portable/types.ts';
import { basics } from './basics.ts';
import { createPreactRenderer } from './renderer.ts';
import { StoryElement } from './story-element.ts';
import type { ComposedStory, PreviewFactory } from './types.ts';

const preact: FrameworkParts = {
  ...basics,
  loadRenderer: async () => createPreactRenderer,
  toComponent: (source) =>
    function Composed(args = {}) {
      return h(StoryElement, { key: source.story.info.id, source, args });
    },
};

/**
 * Makes a component of one story.
 * @param meta The default export of its file. A story from a factory brings its own.
 * @param projectAnnotations Applied after those of `setProjectAnnotations`.
 * @param exportName Gives the story its id and its `storyName`.
 * @example
 * import meta, { Primary } from './button.stories.tsx';
 *
 * const PrimaryButton = composeStory(Primary, meta);
 * render(<PrimaryButton label="Save" />);
 */
export const composeStory = <Story extends object>(
  storyExport: Story,
  meta?: object,
  projectAnnotations?: Preview | object,
  exportName?: string,
): ComposedStory<portable.StoryArgs<Story>> =>
  portable.composeStory(preact, storyExport, meta, projectAnnotations, exportName);

/**
 * Makes a component of each story in a file that was imported with `import * as`.
 * @example
 * import * as stories from './button.stories.tsx';
 *
 * await composeStories(stories).Primary.run();
 */
export const composeStories = <Module extends object>(
  storyFile: Module,
  projectAnnotations?: Preview | object,
): portable.ComposedStories<Module, VNode> =>
  portable.composeStories(preact, storyFile, projectAnnotations);

/**
 * Sets what applies to every story that is composed from now on, and returns it joined.
 * @example
 * import * as preview from './.storybook/preview.ts';
 *
 * beforeAll(setProjectAnnotations(preview).beforeAll);
 */
export const setProjectAnnotations = (
  annotations: Preview | object | (Preview | object)[],
): portable.JoinedPreview => portable.setProjectAnnotations(preact, annotations);

/**
 * Declares the project's annotations, and returns the factory that story files import.
 * @example
 * const preview = definePreview({ parameters: { layout: 'centered' } });
 * const meta = preview.meta({ component: Button });
 * export const Primary = meta.story({ args: { label: 'Save' } });
 */
export const definePreview = (input: Preview = {}): PreviewFactory =>
  portable.definePreview(preact, input) as PreviewFactory;
