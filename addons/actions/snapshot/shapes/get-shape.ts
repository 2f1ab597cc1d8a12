import type { UserValue } from '../../../../channel/events.ts';
import { getLibraryShape } from '../libraries/get-library-shape.ts';
import type { Shape } from '../types.ts';
import { createKeyedShape } from './create-keyed-shape.ts';
import { getCollectionShape } from './get-collection-shape.ts';
import { getNodeShape } from './get-node-shape.ts';
import { getObjectShape } from './get-object-shape.ts';
import { hideSecrets } from './passwords.ts';
import {
  askPlatform,
  getDescriptor,
  getLineage,
  isNative,
  readOwn,
  readProperty,
} from './reflect.ts';

/** The platform's classes whose text says it all. The last ones are Temporal's. */
const DESCRIBED_BY_TEXT =
  /^(Date|RegExp|URL|Number|String|Boolean|BigInt|Instant|Duration|(Plain|Zoned).+)$/;

/** The name of a function, or of what React accepts as the type of an element. */
const getName = (type: UserValue): string =>
  Object(type) === type
    ? readOwn(type, 'displayName') ||
      readOwn(type, 'name') ||
      getName(readOwn(type, 'render') ?? readOwn(type, 'type'))
    : (type?.description ?? type ?? '');

/** A React element as its key and props. Its owner and debugging fields stay out. */
function getReactShape(element: object): Shape {
  const props = readOwn(element, 'props');
  const key = readOwn(element, 'key');
  const read = (name: string) =>
    name === 'key' ? key : readProperty(props, getLineage(props), name);
  const names = [...(key ? ['key'] : []), ...Object.keys(props)];
  return {
    ...createKeyedShape(
      'react',
      '',
      names,
      hideSecrets(() => read('type') === 'password', read),
    ),
    text: getName(readOwn(element, 'type')),
  };
}

/**
 * Says what kind of object this is, how many entries it has, and how to read each. `scope` is the
 * same object throughout one snapshot.
 */
export function getShape(value: UserValue, scope: object): Shape {
  if (typeof value === 'function') return { kind: 'function', text: getName(value) };
  // Before any other question, because a reactive value would track that.
  return getLibraryShape(value, (raw) => getPlainShape(raw, scope)) ?? getPlainShape(value, scope);
}

function getPlainShape(value: UserValue, scope: object): Shape {
  // Early, because a window of another origin throws on nearly every other question.
  if (
    value === globalThis ||
    ('window' in value && isNative(getDescriptor(value, 'window')?.get))
  ) {
    return createKeyedShape('window', 'Window', ['href'], () => value.location.href);
  }

  const lineage = getLineage(value);
  const { name, platform, base } = lineage;
  if ('nodeType' in base) return getNodeShape(value, lineage);
  if (DESCRIBED_BY_TEXT.test(platform)) {
    const text = askPlatform(value, base, 'toJSON') ?? askPlatform(value, base, 'toString');
    return { kind: 'value', name, text };
  }
  const collection = getCollectionShape(value, lineage, scope);
  if (collection) return collection;
  const brand = '$$typeof' in value && readOwn(value, '$$typeof');
  return typeof brand === 'symbol' && /react.*element/.test(getName(brand))
    ? getReactShape(value)
    : getObjectShape(value, lineage);
}
