import { h, type VNode } from 'preact';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import { nothingToRender } from '../../stories/nothing-to-render.ts';

/** The `render` of a story that has none: its component, with the args as props. */
export function renderComponent(args: Args, { id, component }: StoryContext): VNode<Args> {
  if (!component) throw nothingToRender(id);
  return h(component, args);
}
