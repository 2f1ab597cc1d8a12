import { isStoryExport } from '../csf/is-story-export.ts';
import { isFactory } from '../csf/read-story-export.ts';
import { type ComposedStory, composeStory, type StoryArgs } from './compose-story.ts';
import type { FrameworkParts } from './framework-parts.ts';
import type { Preview } from './types.ts';

export type ComposedStories<Module, Output> = {
  [Name in Exclude<keyof Module, 'default' | '__esModule' | '__namedExportsOrder'>]: ComposedStory<
    StoryArgs<Module[Name]>,
    Output
  >;
};

/** Makes a component of each story in a file that was imported with `import * as`. */
export function composeStories<Module extends object, Output>(
  framework: FrameworkParts,
  storyFile: Module,
  projectAnnotations?: Preview | object,
): ComposedStories<Module, Output> {
  const exports: [string, object][] = Object.entries(storyFile ?? {});
  const factoryStories = exports.filter(([, value]) => isFactory(value, 'Story'));
  const first = factoryStories[0]?.[1];
  const meta = isFactory(first, 'Story')
    ? first.meta.input
    : exports.find(([name]) => name === 'default')?.[1];
  if (!meta) {
    throw new TypeError(
      "previewkit: composeStories() got no story file: it has no default export and no story from a factory. Import the file with `import * as stories from '…'`.",
    );
  }
  return Object.fromEntries(
    (factoryStories.length ? factoryStories : exports)
      .filter(([name]) => isStoryExport(name, meta))
      .map(([name, story]) => [
        name,
        composeStory(framework, story, meta, projectAnnotations, name),
      ]),
  ) as ComposedStories<Module, Output>;
}
