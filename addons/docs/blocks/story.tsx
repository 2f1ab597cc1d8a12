import { useDocs } from '../docs-context.ts';
import type { OfProps } from '../types.ts';
import { defineBlock } from './define-block.tsx';
import { StoryBox, type StoryOptions } from './story-box.tsx';

export interface StoryProps extends OfProps, StoryOptions {}

/**
 * A story with no frame around it.
 * @example
 * <Story of={ButtonStories.Primary} />
 */
export const Story = defineBlock('Story', ({ of, ...options }: StoryProps) => {
  const { resolveOf } = useDocs();
  if (!of && ('name' in options || 'id' in options))
    throw new Error('MDX cannot define a story, or name one by its id. Write of={Stories.Name}.');
  const { story } = resolveOf(of ?? 'story', ['story']);
  return story.parameters.docs?.disable ? null : <StoryBox {...options} story={story} />;
});
