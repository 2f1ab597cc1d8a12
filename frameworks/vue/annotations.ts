import { type Component, h, type Slots } from 'vue';
import type { Args } from '../../channel/events.ts';
import type { ArgTypesEnhancer, PreviewAnnotations } from '../../stories/annotations.ts';
import { createDefaultMount } from '../../stories/default-mount.ts';
import { applyVueDecorators } from './apply-decorators.ts';
import { listDeclared } from './list-declared.ts';
import { toListener } from './listeners.ts';
import { renderComponent } from './render-component.ts';

/** Tests and portable stories read no prop types, and must log the same events. */
const addEvents: ArgTypesEnhancer = ({ component, argTypes, parameters }) => {
  if (!parameters.actions?.events) return argTypes;
  const rows = listDeclared(component, 'emits').map((name) => {
    const row = { name, control: { disable: true }, table: { category: 'events' } };
    return [name, { ...(argTypes[name] ?? row), handler: toListener(name) }];
  });
  return { ...argTypes, ...Object.fromEntries(rows) };
};

/** The `mount` of a play function, which takes a component with its props and slots. */
const createMount: PreviewAnnotations['mount'] =
  (context) => (component?: Component, options?: { props?: Args; slots?: Slots }) =>
    createDefaultMount(context)(component && (() => h(component, options?.props, options?.slots)));

/** What comes before every Vue project's own annotations. */
export const vueAnnotations: PreviewAnnotations = {
  render: renderComponent,
  applyDecorators: applyVueDecorators,
  mount: createMount,
  argTypesEnhancers: [addEvents],
};
