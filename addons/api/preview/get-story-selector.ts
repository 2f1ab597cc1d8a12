import type { StoryContext } from './types.ts';

/**
 * A selector for what lies behind a story: the body, or on a docs page the story's own box, which
 * this marks. Call it from an effect.
 */
export function getStorySelector({ viewMode, canvasElement, id }: StoryContext): string {
  if (viewMode !== 'docs') return '.sb-show-main';
  (canvasElement.closest('.docs-story') ?? canvasElement).setAttribute('data-story-box', id);
  return `[data-story-box="${CSS.escape(id)}"]`;
}
