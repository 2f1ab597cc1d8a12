import { useDocs } from './docs-context.ts';
import type { OfType, ResolvedOf } from './types.ts';

/**
 * Says what the `of` of a block stands for. `'story'`, `'meta'` and `'component'` mean those of the
 * file that the page is attached to. It throws unless the result is one of `types`.
 * @example
 * const StoryName = ({ of = 'story' }) => <b>{useOf(of, ['story']).story.name}</b>;
 */
export function useOf<Type extends OfType = OfType>(
  of: unknown,
  types?: Type[],
): Extract<ResolvedOf, { type: Type }> {
  return useDocs().resolveOf(of, types);
}
