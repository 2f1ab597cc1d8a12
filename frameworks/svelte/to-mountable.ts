import { onMount, tick } from 'svelte';
import type { Args } from '../../channel/events.ts';
import { createComposedMount } from '../../stories/portable/composed-mount.ts';
import type { ComposedSource } from '../../stories/portable/framework-parts.ts';
import Root from './components/root.svelte';
import { createSignal } from './create-signal.ts';
import type { Mountable } from './types.ts';

/** A composed story as a component and its props. Each mount of them has a state of its own. */
export function toMountable(source: ComposedSource, args: Args): Mountable {
  const start = () => {
    const asked = createSignal(undefined);
    const mount = createComposedMount(source, () => asked.set(undefined));
    onMount(mount.connect);
    return () => {
      asked.get();
      void tick().then(mount.commit);
      return mount.render(args);
    };
  };
  return { Component: Root, props: { start } };
}
