import type { Shape } from '../types.ts';
import { createKeyedShape } from './create-keyed-shape.ts';
import { getCollectionShape } from './get-collection-shape.ts';
import { getLineage } from './get-lineage.ts';
import { getNodeShape } from './get-node-shape.ts';
import { getObjectShape } from './get-object-shape.ts';
import { getComponentName, getReactShape, isReactElement } from './get-react-shape.ts';
import { getLibraryShape } from './libraries/get-library-shape.ts';
import { askPlatform, getDescriptor, isNative } from './reflect.ts';

/** The platform's classes whose text says it all. */
const DESCRIBED_BY_TEXT = new Set([
  ...['Date', 'RegExp', 'URL', 'Number', 'String', 'Boolean', 'BigInt'],
  // Temporal's.
  ...['Instant', 'Duration', 'ZonedDateTime'],
  ...['PlainDate', 'PlainTime', 'PlainDateTime', 'PlainYearMonth', 'PlainMonthDay'],
]);

const isWindow = (value: object): value is Window =>
  value === globalThis || ('window' in value && isNative(getDescriptor(value, 'window')?.get));

/**
 * Says what kind of object this is, how many entries it has, and how to read each. `scope` is the
 * same object throughout one snapshot.
 */
export function getShape(value: object, scope: object): Shape {
  if (typeof value === 'function') return { kind: 'function', text: getComponentName(value) };
  // Before any other question, because a reactive value would track that.
  return getLibraryShape(value, (raw) => getPlainShape(raw, scope)) ?? getPlainShape(value, scope);
}

function getPlainShape(value: object, scope: object): Shape {
  // Early, because a window of another origin throws on nearly every other question.
  if (isWindow(value)) {
    return createKeyedShape('window', 'Window', ['href'], () => value.location.href);
  }

  const lineage = getLineage(value);
  const { name, platform, base } = lineage;
  if ('nodeType' in base) return getNodeShape(value, lineage);
  if (DESCRIBED_BY_TEXT.has(platform)) {
    const text = askPlatform(value, base, 'toJSON') ?? askPlatform(value, base, 'toString');
    return { kind: 'value', name, text };
  }
  const collection = getCollectionShape(value, lineage, scope);
  if (collection) return collection;
  return isReactElement(value) ? getReactShape(value) : getObjectShape(value, lineage);
}
