import { createEventWrappers } from '../../stories/create-event-wrappers.ts';
import type { FrameworkBasics } from '../../stories/portable/framework-parts.ts';
import { renderComponent } from './render-component.ts';

export const basics: FrameworkBasics = {
  name: 'html',
  annotations: { render: renderComponent },
  eventWrappers: createEventWrappers(),
};
