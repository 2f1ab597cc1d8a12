import { camelize, type FunctionalComponent, h } from 'vue';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import { nothingToRender } from '../../stories/nothing-to-render.ts';
import { listDeclared } from './list-declared.ts';
import { isListener } from './listeners.ts';

/** What `renderComponent` has returned. A snippet prints these from the args. */
export const plainRenders = new WeakSet<object>();

/**
 * The `render` of a story that has none: its component, with the args as props. An arg that is no
 * prop also fills the slot of its name. That needs no prop types, so tests draw what people see.
 */
export function renderComponent(args: Args, { id, component, argTypes }: StoryContext) {
  if (!component) throw nothingToRender(id);
  const isSlot = (name: string) =>
    argTypes[name]?.table?.category === 'slots' ||
    !(isListener(name) || listDeclared(component, 'props').includes(camelize(name)));
  const render: FunctionalComponent = () => {
    const slots = Object.entries(args)
      // An arg that a control has unset leaves the slot its fallback.
      .filter(([name, value]) => value !== undefined && isSlot(name))
      .map(([name, value]) => [name, typeof value === 'function' ? value : () => value]);
    return h(component, args, Object.fromEntries(slots));
  };
  plainRenders.add(render);
  return render;
}
