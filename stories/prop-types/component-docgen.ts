import type { UserValue } from '../../channel/events.ts';
import type { Docgen } from '../protocol/docgen.ts';

const KEY = '__docgenInfo';

/** The docgen that a package, a plugin or the user has assigned. Ours is not enumerable. */
function getAssigned(component: UserValue): Docgen | undefined {
  if (Object(component) !== component) return undefined;
  if (Object.prototype.propertyIsEnumerable.call(component, KEY)) return component[KEY];
  // `memo` keeps its component in `type`.
  return component.$$typeof ? getAssigned(component.type) : undefined;
}

export const getDocgen = (component: UserValue): Docgen | undefined =>
  getAssigned(component) ?? component?.[KEY];

/** Sets `__docgenInfo`, unless the component came with one. */
export function setDocgen(component: UserValue, value: Docgen): void {
  if (Object(component) !== component || getAssigned(component)) return;
  // A frozen component goes without: `Reflect` does not throw.
  Reflect.defineProperty(component, KEY, { value, writable: true, configurable: true });
}
