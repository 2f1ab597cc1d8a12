import { camelize } from 'vue';
import { isObject } from '../../addons/api/read-field.ts';

/** The props or the events that a component declares, with those that it inherits. */
export function listDeclared(component: unknown, option: 'props' | 'emits'): string[] {
  if (!isObject(component)) return [];
  const own = component[option];
  const names: string[] = Array.isArray(own) ? own : Object.keys(own ?? {});
  // A class component keeps its options apart.
  const bases = [component.__vccOpts, component.extends, component.mixins].flat();
  return [
    ...bases.flatMap((base) => listDeclared(base, option)),
    ...(option === 'props' ? names.map(camelize) : names),
  ];
}
