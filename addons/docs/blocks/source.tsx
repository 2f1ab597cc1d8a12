import { useDocs } from '../docs-context.ts';
import { CodeBlock } from '../source/code-block.tsx';
import { dedent } from '../source/dedent.ts';
import { StorySource } from '../source/story-source.tsx';
import type { SourceOptions } from '../source/use-source-code.ts';
import type { OfProps } from '../types.ts';
import { defineBlock } from './define-block.tsx';

export interface SourceProps extends OfProps, SourceOptions {}

/**
 * The source of a story, or any code, highlighted and with a button that copies it.
 * @example
 * <Source of={ButtonStories.Primary} />
 */
export const Source = defineBlock('Source', ({ of, ...options }: SourceProps) => {
  const { resolveOf } = useDocs();
  const { code, language = 'tsx', dark } = options;
  if (!of && typeof code === 'string')
    return <CodeBlock code={dedent(code)} language={language} dark={dark} />;
  return <StorySource {...options} story={resolveOf(of ?? 'story', ['story']).story} />;
});
