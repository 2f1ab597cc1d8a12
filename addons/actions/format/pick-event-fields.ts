import { isNode } from '../snapshot/nodes.ts';
import type { SnapshotEntry, SnapshotNode } from '../snapshot/types.ts';

/** The events that have too many fields for one line. */
const CROWDED_EVENTS = new Set([
  ...['SyntheticEvent', 'UIEvent', 'MouseEvent', 'PointerEvent', 'WheelEvent', 'DragEvent'],
  ...['TouchEvent', 'KeyboardEvent', 'InputEvent', 'CompositionEvent', 'FocusEvent'],
  ...['MessageEvent', 'ErrorEvent'],
]);

/** What the line of such an event shows. */
const MAIN_FIELDS = new Set([
  ...['type', 'target', 'key', 'data', 'clientX', 'clientY', 'deltaX', 'deltaY'],
  ...['altKey', 'ctrlKey', 'metaKey', 'shiftKey'],
  ...['submitter', 'newState', 'animationName', 'propertyName', 'message'],
]);

/** What the line of any other event leaves out, with each field that starts with `_`. */
const MINOR_FIELDS = new Set([
  ...['NONE', 'CAPTURING_PHASE', 'AT_TARGET', 'BUBBLING_PHASE', 'eventPhase'],
  ...['bubbles', 'cancelable', 'composed', 'currentTarget', 'defaultPrevented', 'isTrusted'],
  ...['lengthComputable', 'storageArea', 'hasUAVisualTransition'],
]);

const isMinor = (key: string) => key.startsWith('_') || MINOR_FIELDS.has(key);

/** The fields that an event's one-line preview shows. */
export function pickEventFields({ name = '', entries = [] }: SnapshotNode): SnapshotEntry[] {
  const isCrowded = CROWDED_EVENTS.has(name);
  return entries.filter(
    ([key, value]) =>
      typeof key === 'string' &&
      value !== null &&
      !(isNode(value) && value.kind === 'undefined') &&
      (isCrowded ? value !== false && MAIN_FIELDS.has(key) : !isMinor(key)),
  );
}
