import type { PreparedStory } from '../prepare-story.ts';

/** Whether a story's `render` takes the context, and so may draw something for each option. */
export const mayReadArgTypes = ({ render }: PreparedStory): boolean => (render?.length ?? 0) > 1;

/**
 * Gives a story that is on show the `argTypes` of a newer preparation, and the args that only those
 * bring, such as actions. Its other args keep their identity.
 * @returns Whether it has to render again.
 */
export function adoptArgTypes(story: PreparedStory, next: PreparedStory): boolean {
  const { info } = story;
  const { argTypes, initialArgs } = next.info;
  const hasNewArgs = Object.keys(initialArgs).some(
    (name) => !Object.hasOwn(info.initialArgs, name),
  );
  info.argTypes = argTypes;
  if (hasNewArgs) info.initialArgs = { ...initialArgs, ...info.initialArgs };
  return hasNewArgs || mayReadArgTypes(story);
}
