import { MAX_CHARACTERS } from './budget.ts';
import { countCut, isNode } from './nodes.ts';
import type { Snapshot } from './types.ts';

/** The kinds of which two different values can have the same snapshot. */
const OPAQUE_KINDS = /getter|hidden|unreadable|function|symbol|react/;
const CUSTOM_ELEMENT = /^<\w+-/;

/** Whether a snapshot says all that there is to say, so that an equal one is of an equal value. */
export function isWhole(value: Snapshot): boolean {
  if (!isNode(value)) return true;
  const { kind, name, text = '', entries = [] } = value;
  // A user's class may have private state, and a File, a Promise or a DataTransfer hides its own.
  const isOpaque = name && (kind === 'object' || name === 'BigInt' || !(name in globalThis));
  return (
    !isOpaque &&
    !OPAQUE_KINDS.test(kind) &&
    !CUSTOM_ELEMENT.test(text) &&
    !countCut(value) &&
    text.length <= MAX_CHARACTERS &&
    entries.every((entry) => entry.every(isWhole))
  );
}
