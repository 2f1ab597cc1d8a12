import { MAX_CHARACTERS } from './budget.ts';
import { countCut, isNode } from './nodes.ts';
import type { Kind, Snapshot, SnapshotNode } from './types.ts';

/** The kinds of which two different values can have the same snapshot. */
const OPAQUE_KINDS: Kind[] = ['getter', 'hidden', 'unreadable', 'function', 'symbol', 'react'];
/** A tag with a hyphen in its name, such as `<my-input>`. */
const CUSTOM_ELEMENT = /^<\w+-/;

/** Whether the value's class may hold state that its snapshot does not show. */
function mayHideState({ kind, name }: SnapshotNode): boolean {
  if (!name) return false;
  // A user's class may have private fields, and a File, a Promise or a DataTransfer hides its own.
  if (kind === 'object' || !(name in globalThis)) return true;
  // A very long BigInt is recorded without its digits.
  return name === 'BigInt';
}

/** Whether a snapshot says all that there is to say, so that an equal one is of an equal value. */
export function isWhole(value: Snapshot): boolean {
  if (!isNode(value)) return true;
  const { kind, text = '', entries = [] } = value;
  return (
    !mayHideState(value) &&
    !OPAQUE_KINDS.includes(kind) &&
    !CUSTOM_ELEMENT.test(text) &&
    !countCut(value) &&
    text.length <= MAX_CHARACTERS &&
    entries.every((entry) => entry.every(isWhole))
  );
}
