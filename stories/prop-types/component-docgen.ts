import { isObject, readField } from '../../addons/api/read-field.ts';
import type { Docgen } from '../protocol/docgen.ts';

const KEY = '__docgenInfo';

/** A custom element is named by its tag, which cannot hold a field. */
const byTag = new Map<unknown, Docgen>();

const readDocgen = (component: unknown) => readField(component, KEY) as Docgen | undefined;

/** The docgen that a package, a plugin or the user has assigned. Ours is not enumerable. */
function getAssigned(component: unknown): Docgen | undefined {
  if (!isObject(component)) return undefined;
  if (Object.prototype.propertyIsEnumerable.call(component, KEY)) return readDocgen(component);
  // `memo` keeps its component in `type`.
  return component.$$typeof ? getAssigned(component.type) : undefined;
}

export const getDocgen = (component: unknown): Docgen | undefined =>
  getAssigned(component) ?? readDocgen(component) ?? byTag.get(component);

/** Sets `__docgenInfo`, unless the component came with one. */
export function setDocgen(component: unknown, value: Docgen): void {
  if (typeof component === 'string') byTag.set(component, value);
  if (!isObject(component) || getAssigned(component)) return;
  // A frozen component goes without: `Reflect` does not throw.
  Reflect.defineProperty(component, KEY, { value, writable: true, configurable: true });
}
