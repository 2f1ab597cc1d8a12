import type { Shape } from '../types.ts';
import { createKeyedShape } from './create-keyed-shape.ts';
import { memoize } from './memoize.ts';
import { hideSecrets, isPassword } from './passwords.ts';
import { getDescriptor, type Lineage, readProperty } from './reflect.ts';

/** The fields of an event that are left out. docs/reference/actions.md lists them. */
const LEFT_OUT_OF_EVENTS = new Set<PropertyKey>([
  // They differ in each event, so no two would count as identical, or they are the whole window.
  ...['timeStamp', 'view', 'sourceCapabilities'],
  // To read most of these makes the browser lay out the page.
  ...['x', 'y', 'screenX', 'screenY', 'offsetX', 'offsetY', 'layerX', 'layerY'],
  // Obsolete, and each repeats another field.
  ...['which', 'returnValue', 'cancelBubble', 'srcElement', 'fromElement', 'toElement'],
  ...['wheelDelta', 'wheelDeltaX', 'wheelDeltaY'],
  // Firefox's own.
  ...['originalTarget', 'explicitOriginalTarget', 'rangeParent', 'rangeOffset'],
  ...['mozInputSource', 'mozPressure'],
  // React's internals and methods.
  ...['_reactName', '_targetInst', '_dispatchInstances', '_dispatchListeners'],
  ...['isDefaultPrevented', 'isPropagationStopped', 'getModifierState'],
]);

const isUseful = (key: PropertyKey) => !LEFT_OUT_OF_EVENTS.has(key);

// An iterator inherits `constructor` as a getter.
const listGetters = (prototype: object) =>
  Object.getOwnPropertyNames(prototype).filter(
    (key) => key !== 'constructor' && getDescriptor(prototype, key)?.get,
  );

/** The getters of one of the platform's classes and of those it extends, short of Object. */
const listPlatformGetters = /* @__PURE__ */ memoize((base): string[] => {
  const parent = Object.getPrototypeOf(base);
  const keys = parent ? [...listGetters(base), ...listPlatformGetters(parent)] : [];
  return 'preventDefault' in base ? keys.filter(isUseful) : keys;
});

/** The shape of an event, an error or any other object: its own keys, then its classes' getters. */
export function getObjectShape(value: object, lineage: Lineage): Shape {
  const { name, platform, base, owners } = lineage;
  const read = (key: PropertyKey) => readProperty(value, lineage, key);
  const isReactEvent = Object.hasOwn(value, '_reactName');
  const isEvent = isReactEvent || 'preventDefault' in base;
  const isError = 'message' in base && 'name' in base;
  const isUsers = platform === 'Object';
  // Where the platform is written in JavaScript, it keeps its internals under symbols.
  const own = isUsers ? Reflect.ownKeys(value) : Object.getOwnPropertyNames(value);
  if (isUsers && owners.length < 2 && !isEvent) return createKeyedShape('object', name, own, read);

  const keys = new Set([
    ...(isEvent ? ['type', 'target'] : isError ? ['name', 'message', 'stack'] : []),
    ...(isReactEvent ? own.filter(isUseful) : own),
    ...owners.slice(1).flatMap(listGetters),
    ...listPlatformGetters(base),
  ]);
  return createKeyedShape(
    isEvent ? 'event' : isError ? 'error' : 'object',
    // A production build of React has no class names.
    isReactEvent ? 'SyntheticEvent' : name,
    [...keys],
    hideSecrets(() => isEvent && isPassword(read('target')), read),
  );
}
