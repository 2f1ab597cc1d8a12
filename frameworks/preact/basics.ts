import { createEventWrappers } from '../../stories/create-event-wrappers.ts';
import type { FrameworkBasics } from '../../stories/portable/framework-parts.ts';
import { getDocgen } from '../../stories/prop-types/component-docgen.ts';
import { renderComponent } from './render-component.ts';
import { waitForEffects } from './watch-updates.ts';

/** Preact has no PropTypes, so JavaScript types its props in tags, which are not for a reader. */
const extractComponentDescription = (component: unknown) =>
  getDocgen(component)?.description?.replace(/^\s*@(param|returns?)\b.*(\n(?!\s*@).*)*/gm, '');

const wrappers = createEventWrappers();

export const basics: FrameworkBasics = {
  name: 'preact',
  annotations: { render: renderComponent, parameters: { docs: { extractComponentDescription } } },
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
