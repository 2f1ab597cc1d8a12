import { type ReactNode, useEffect, useReducer, useState } from 'react';
import type { Args } from '../../channel/events.ts';
import { createComposedMount } from '../../stories/portable/composed-mount.ts';
import type { ComposedSource } from '../../stories/portable/framework-parts.ts';

/** A composed story inside someone else's React tree. */
export function StoryElement({ props, ...source }: ComposedSource & { props: Args }): ReactNode {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const [mount] = useState(() => createComposedMount(source, renderAgain));
  useEffect(() => mount.connect(), [mount]);
  const output = mount.render(props) as ReactNode;
  useEffect(() => mount.commit());
  return output;
}
