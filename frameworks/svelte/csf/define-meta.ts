import type { AnyComponent } from '../types.ts';
import { getStage } from './stage.ts';
import StoryComponent from './story.svelte';
import type { StoryTag, TagArgs, TagMeta } from './types.ts';

/** A file's own `<Story>`, which knows the file's meta. */
const createStoryTag = (meta: object): AnyComponent & { meta: object } =>
  Object.assign((...given: Parameters<AnyComponent>) => getStage() && StoryComponent(...given), {
    meta,
  });

/**
 * Declares what the stories of a `.stories.svelte` file share, and returns the tag that makes them.
 * @example
 * // In the file's <script module>
 * const { Story } = defineMeta({ component: Button });
 */
export const defineMeta = <Render, Shown extends AnyComponent>(
  meta: TagMeta<Render, Shown>,
): { Story: StoryTag<TagArgs<Render, Shown>> } => ({ Story: createStoryTag(meta) });

/** Gives a `Story` to each meta that the result of `definePreview` makes. */
export function withStoryTags(preview: object): object {
  const { meta: create } = preview as { meta(input?: object): object };
  const meta = (input?: object) => {
    const made = create(input);
    return Object.assign(made, { Story: createStoryTag(made) });
  };
  return Object.assign(preview, { meta });
}
