import type { Shape } from '../types.ts';
import { createKeyedShape } from './create-keyed-shape.ts';
import type { Lineage } from './get-lineage.ts';
import { memoize } from './memoize.ts';
import { hideSecrets, isPassword } from './passwords.ts';
import { readProperty } from './read-property.ts';
import { listGetters } from './reflect.ts';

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

/** The keys that come first, for each kind of object. */
const LEADING_KEYS = {
  event: ['type', 'target'],
  error: ['name', 'message', 'stack'],
  object: [],
};

function getKind(base: object, isReactEvent: boolean): keyof typeof LEADING_KEYS {
  if (isReactEvent || 'preventDefault' in base) return 'event';
  return 'message' in base && 'name' in base ? 'error' : 'object';
}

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
  const kind = getKind(base, isReactEvent);
  const extendsPlatform = platform !== 'Object';
  // Node and happy-dom write the platform in JavaScript, and keep its internals under symbols.
  const own = extendsPlatform ? Object.getOwnPropertyNames(value) : Reflect.ownKeys(value);
  // The common case, a plain object, has no class to take getters from.
  const isPlain = !extendsPlatform && owners.length === 1 && kind !== 'event';
  if (isPlain) return createKeyedShape('object', name, own, read);

  const keys = new Set([
    ...LEADING_KEYS[kind],
    ...(isReactEvent ? own.filter(isUseful) : own),
    ...owners.slice(1).flatMap(listGetters),
    ...listPlatformGetters(base),
  ]);
  return createKeyedShape(
    kind,
    // A production build of React has no class names.
    isReactEvent ? 'SyntheticEvent' : name,
    [...keys],
    hideSecrets(() => kind === 'event' && isPassword(read('target')), read),
  );
}
