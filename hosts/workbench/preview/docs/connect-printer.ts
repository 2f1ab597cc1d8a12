import type { StoryContext } from '../../../../addons/api/preview/types.ts';
import type { DocsHost, PageStory } from '../../../../addons/docs/types.ts';
import type { Args } from '../../../../channel/events.ts';
import { applyArgTypes } from '../../../../stories/apply-arg-types.ts';
import type { FrameworkRuntime, PrintSource } from '../../../../stories/framework-runtime.ts';
import type { PageStories } from './page-stories.ts';

/** The part of a docs page's host that prints its stories, in the words of their framework. */
export function connectPrinter(
  { defaultRender, sourceLanguage }: FrameworkRuntime,
  print: PrintSource,
  stories: PageStories,
): Pick<DocsHost, 'renderPlainStory' | 'printSource' | 'sourceLanguage'> {
  const mapArgs = ({ id, argTypes }: PageStory, args: Args) =>
    applyArgTypes(args, argTypes, stories.getGlobals(id));
  return {
    sourceLanguage,
    renderPlainStory(story, given) {
      if (!story.component || stories.get(story.id).render !== defaultRender) return undefined;
      const args = mapArgs(story, given);
      // A story that is not mounted has no more of a context than this.
      const context: Partial<StoryContext> = {
        ...story,
        args,
        globals: stories.getGlobals(story.id),
        viewMode: 'docs',
      };
      return defaultRender?.(args, context as StoryContext);
    },
    printSource: (output, story, args = mapArgs(story, stories.getArgs(story.id))) =>
      print(output, { ...story, args }),
  };
}
