import type { DocsContextProps, PageStory } from './types.ts';

/** Storybook 11 has renamed the option. */
type TagOptions = Record<
  string,
  { hideFromAutodocs?: boolean; excludeFromDocsStories?: boolean } | undefined
>;

/** The stories that a page lists by itself. Where some have the `autodocs` tag, those alone. */
export function listStories(
  context: DocsContextProps,
  all = context.componentStories(),
): PageStory[] {
  const { TAGS_OPTIONS = {} } = globalThis as { TAGS_OPTIONS?: TagOptions };
  const filter = context.projectAnnotations.parameters?.docs?.stories?.filter;
  const wanted = all.filter(
    (story) =>
      !story.parameters.docs?.disable &&
      // Only its `play` could render such a story, and that would take the focus.
      !(story.usesMount && !story.parameters.docs?.story?.autoplay) &&
      !story.tags.some(
        (tag) => TAGS_OPTIONS[tag]?.hideFromAutodocs ?? TAGS_OPTIONS[tag]?.excludeFromDocsStories,
      ) &&
      (filter?.(story, context.getStoryContext(story)) ?? true),
  );
  const isTagged = ({ tags }: PageStory) => tags.includes('autodocs');
  return all.some(isTagged) ? wanted.filter(isTagged) : wanted;
}
