import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Args } from '../../channel/events.ts';
import { createComposedMount } from '../../stories/portable/composed-mount.ts';
import type { ComposedSource } from '../../stories/portable/framework-parts.ts';

/** A composed story inside someone else's Preact tree. */
export function StoryElement({ source, args }: { source: ComposedSource; args: Args }) {
  const [, setVersion] = useState({});
  const [mount] = useState(() => createComposedMount(source, () => setVersion({})));
  const output = mount.render(args) as ComponentChildren;
  useLayoutEffect(mount.connect, []);
  useLayoutEffect(mount.commit);
  return output;
}
