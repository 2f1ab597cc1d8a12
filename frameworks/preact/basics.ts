import { createEventWrappers } from '../../stories/create-event-wrappers.ts';
import type { FrameworkBasics } from '../../stories/portable/framework-parts.ts';
import { renderComponent } from './render-component.ts';
import { waitForEffects } from './watch-updates.ts';

const wrappers = createEventWrappers();

export const basics: FrameworkBasics = {
  name: 'preact',
  annotations: { render: renderComponent },
  eventWrappers: {
    ...wrappers,
    asyncWrapper: (work) =>
      wrappers.asyncWrapper(async () => {
        const result = await work();
        await waitForEffects();
        return result;
      }),
  },
};
