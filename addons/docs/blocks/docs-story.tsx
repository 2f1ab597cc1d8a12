import type { OfProps } from '../types.ts';
import { useOf } from '../use-of.ts';
import { Anchor } from './anchor.tsx';
import { Canvas } from './canvas.tsx';
import { defineBlock } from './define-block.tsx';
import { Description } from './description.tsx';
import { Subheading } from './heading.tsx';
import type { StoryOptions } from './story-box.tsx';

export interface DocsStoryProps
  extends OfProps,
    Pick<StoryOptions, '__forceInitialArgs' | '__primary'> {
  /** Whether the story has its name and description above it. @default true */
  expanded?: boolean;
}

/**
 * A story with its name, its description and its source.
 * @example
 * <DocsStory of={ButtonStories.Large} />
 */
export const DocsStory = defineBlock('DocsStory', (props: DocsStoryProps) => {
  const { of = 'story', expanded = true, __forceInitialArgs, __primary } = props;
  const { story } = useOf(of, ['story']);
  return (
    <Anchor storyId={story.id}>
      {expanded && <Subheading>{story.name}</Subheading>}
      {expanded && <Description of={of} />}
      <Canvas of={of} story={{ __forceInitialArgs, __primary }} />
    </Anchor>
  );
});
