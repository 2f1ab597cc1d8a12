import { createEventWrappers } from '../../stories/create-event-wrappers.ts';
import type { FrameworkBasics } from '../../stories/portable/framework-parts.ts';
import { extractArgTypes, extractComponentDescription, readTypeTexts } from './describe-element.ts';
import { renderElement } from './render-element.ts';
import { withEvents } from './with-events.ts';

export const basics: FrameworkBasics = {
  name: 'web-components',
  annotations: {
    render: renderElement,
    decorators: [withEvents],
    argTypesEnhancers: [readTypeTexts],
    parameters: { docs: { extractArgTypes, extractComponentDescription } },
  },
  eventWrappers: createEventWrappers(),
};
