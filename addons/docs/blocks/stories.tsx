import type { ReactNode } from 'react';
import { useDocs } from '../docs-context.ts';
import { listStories } from '../list-stories.ts';
import { defineBlock } from './define-block.tsx';
import { DocsStory } from './docs-story.tsx';
import { Heading } from './heading.tsx';

export interface StoriesProps {
  /** The heading above the list. @default 'Stories' */
  title?: ReactNode;
  /** Whether the first story is listed too. There it keeps its initial args. @default true */
  includePrimary?: boolean;
}

/**
 * Each story of the page's story file, with its name, description and source.
 * @example
 * <Stories includePrimary={false} />
 */
export const Stories = defineBlock('Stories', (props: StoriesProps) => {
  const { title = 'Stories', includePrimary = true } = props;
  const [first, ...others] = listStories(useDocs());
  const listed = first && includePrimary ? [first, ...others] : others;
  if (!listed.length) return null;
  return (
    <>
      {title && typeof title === 'string' ? <Heading>{title}</Heading> : title}
      {listed.map((story) => (
        <DocsStory key={story.id} of={story.moduleExport} __forceInitialArgs={story === first} />
      ))}
    </>
  );
});
