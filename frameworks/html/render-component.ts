import type { StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import { nothingToRender } from '../../stories/nothing-to-render.ts';
import { fillTemplate } from './fill-template.ts';

/** The `render` of a story that has none. Its component is a function, a template or an element. */
export function renderComponent(args: Args, context: StoryContext): string | Node {
  const component: unknown = context.component;
  if (typeof component === 'function') return component(args, context);
  if (typeof component === 'string')
    return fillTemplate(component, (name) =>
      Object.hasOwn(args, name) ? String(args[name]) : undefined,
    );
  if (!(component instanceof Element)) throw nothingToRender(context.id);
  const element = component.cloneNode(true) as Element;
  for (const [name, value] of Object.entries(args))
    element.setAttribute(name, typeof value === 'string' ? value : JSON.stringify(value));
  return element;
}
