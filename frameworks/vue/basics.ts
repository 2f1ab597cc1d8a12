import { createEventWrappers } from '../../stories/create-event-wrappers.ts';
import type { FrameworkBasics } from '../../stories/portable/framework-parts.ts';
import { vueAnnotations } from './annotations.ts';

export const basics: FrameworkBasics = {
  name: 'vue3',
  annotations: vueAnnotations,
  eventWrappers: createEventWrappers(),
};
