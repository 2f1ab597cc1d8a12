import { flushSync } from 'svelte';
import { createEventWrappers } from '../../stories/create-event-wrappers.ts';
import type { FrameworkBasics } from '../../stories/portable/framework-parts.ts';
import { svelteAnnotations } from './annotations.ts';

export const basics: FrameworkBasics = {
  name: 'svelte',
  annotations: svelteAnnotations,
  eventWrappers: createEventWrappers((work) => {
    work();
    flushSync();
  }),
};
