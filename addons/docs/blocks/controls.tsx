import { RESET_STORY_ARGS, UPDATE_STORY_ARGS } from '../../../channel/core-events.ts';
import { useDocs } from '../docs-context.ts';
import { listStories } from '../list-stories.ts';
import type { OfProps, PageStory } from '../types.ts';
import { usePropTypes } from '../use-prop-types.ts';
import { useStoryState } from '../use-story-state.ts';
import { defineBlock } from './define-block.tsx';
import { PropsTables, pickTableOptions, type TableOptions } from './props-tables.tsx';

export interface ControlsProps extends OfProps, TableOptions {}

/**
 * A story's table of props, with a control for each. They change that story wherever the page shows it.
 * @example
 * <Controls of={ButtonStories.Primary} exclude={['style']} />
 */
export const Controls = defineBlock('Controls', ({ of = 'story', ...props }: ControlsProps) => {
  const context = useDocs();
  usePropTypes();
  const resolved = context.resolveOf(of, ['story', 'meta']);
  const all =
    resolved.type === 'story' ? [resolved.story] : Object.values(resolved.csfFile.stories);
  const story = listStories(context, all)[0] ?? (all[0] as PageStory);
  const { id: storyId, parameters, argTypes, initialArgs } = story;
  return (
    <PropsTables
      key={storyId}
      owner={story}
      argTypes={argTypes}
      initialArgs={initialArgs}
      presetColors={parameters.controls?.presetColors}
      {...useStoryState(story)}
      {...pickTableOptions(props, parameters.docs?.controls)}
      updateArgs={(updatedArgs) =>
        context.channel.emit(UPDATE_STORY_ARGS, { storyId, updatedArgs })
      }
      resetArgs={(argNames) => context.channel.emit(RESET_STORY_ARGS, { storyId, argNames })}
    />
  );
});
