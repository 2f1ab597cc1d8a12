import { isObject } from '../../../api/read-field.ts';
import type { Shape } from '../types.ts';
import { createKeyedShape } from './create-keyed-shape.ts';
import { getLineage } from './get-lineage.ts';
import { hideSecrets } from './passwords.ts';
import { readProperty } from './read-property.ts';
import { readOwn } from './reflect.ts';

/** The symbols in an element's `$$typeof`: up to React 18, and from React 19 on. */
const ELEMENT_BRANDS = ['react.element', 'react.transitional.element'];

export function isReactElement(value: object): boolean {
  const brand = '$$typeof' in value && readOwn(value, '$$typeof');
  return typeof brand === 'symbol' && ELEMENT_BRANDS.includes(brand.description ?? '');
}

/** The name of a function, or of anything else that React accepts as the type of an element. */
export function getComponentName(type: unknown): string {
  // A tag is a string, and a built-in such as Fragment is a symbol.
  if (typeof type === 'symbol') return type.description ?? '';
  if (!isObject(type)) return String(type ?? '');
  const ownName = readOwn(type, 'displayName') || readOwn(type, 'name');
  // `forwardRef` keeps its component in `render`, and `memo` in `type`.
  return String(ownName || getComponentName(readOwn(type, 'render') ?? readOwn(type, 'type')));
}

/** A React element as its key and props. Its owner and debugging fields stay out. */
export function getReactShape(element: object): Shape {
  const props = readOwn(element, 'props') as object;
  const key = readOwn(element, 'key');
  const read = (name: string) =>
    name === 'key' ? key : readProperty(props, getLineage(props), name);
  const names = [...(key ? ['key'] : []), ...Object.keys(props)];
  const isSecret = () => read('type') === 'password';
  return {
    ...createKeyedShape('react', '', names, hideSecrets(isSecret, read)),
    text: getComponentName(readOwn(element, 'type')),
  };
}
