import type { ReactNode } from 'react';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import { nothingToRender } from '../../stories/nothing-to-render.ts';

/** The `render` of a story that has none: its component, with the args as props. */
export function renderComponent(args: Args, { id, component: Shown }: StoryContext): ReactNode {
  if (Shown) return <Shown {...args} />;
  throw nothingToRender(id);
}
