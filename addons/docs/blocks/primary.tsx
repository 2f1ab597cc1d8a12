import { useDocs } from '../docs-context.ts';
import { listStories } from '../list-stories.ts';
import type { OfProps } from '../types.ts';
import { defineBlock } from './define-block.tsx';
import { DocsStory } from './docs-story.tsx';

/**
 * The first story of a story file, with its source.
 * @example
 * <Primary />
 */
export const Primary = defineBlock('Primary', ({ of = 'meta' }: OfProps) => {
  const context = useDocs();
  const { csfFile } = context.resolveOf(of, ['meta']);
  const [story] = listStories(context, Object.values(csfFile.stories));
  return story ? <DocsStory of={story.moduleExport} expanded={false} __primary /> : null;
});
