import { isNode } from '../snapshot/nodes.ts';
import type { SnapshotEntry, SnapshotNode } from '../snapshot/types.ts';

/** The events that have too many fields for one line, and those of their fields that matter. */
const CROWDED_EVENTS =
  /^(Synthetic|Mouse|Pointer|Wheel|Drag|Touch|Keyboard|Input|Composition|Focus|UI|Message|Error)Event$/;
const MAIN_FIELDS =
  /^(type|target|key|data|(client|delta)[XY]|(alt|ctrl|meta|shift)Key|submitter|newState|(animation|property)Name|message)$/;
/** What any other event leaves out. */
const MINOR_FIELDS =
  /^(_|hasUA|(NONE|.+_PHASE|AT_TARGET|bubbles|cancelable|composed|currentTarget|defaultPrevented|isTrusted|lengthComputable|storageArea)$)/;

/** The fields that an event's one-line preview shows. */
export function pickEventFields({ name = '', entries = [] }: SnapshotNode): SnapshotEntry[] {
  const isCrowded = CROWDED_EVENTS.test(name);
  return entries.filter(
    ([key, value]) =>
      typeof key === 'string' &&
      value !== null &&
      !(isNode(value) && value.kind === 'undefined') &&
      (isCrowded ? value !== false && MAIN_FIELDS.test(key) : !MINOR_FIELDS.test(key)),
  );
}
