import { countCut, isNode } from './nodes.ts';
import type { Snapshot, SnapshotNode } from './types.ts';

const describeMissing = (node: SnapshotNode) => `… ${countCut(node)} more`;

/** A node's keys and values, with one more pair that tells what was cut. */
function simplifyEntries(node: SnapshotNode): unknown[][] {
  const pairs = (node.entries ?? []).map((entry) => entry.map(simplify));
  if (countCut(node)) pairs.push(['…', describeMissing(node)]);
  return pairs;
}

/** A snapshot as plain data that any inspector can show, such as Storybook's own Actions panel. */
export function simplify(node: Snapshot): unknown {
  if (!isNode(node)) return node;
  const { kind, name, text = '', size } = node;
  if (kind === 'undefined') return undefined;
  if (kind === 'number') return Number(text);
  if (kind === 'bigint') return BigInt(text);
  if (kind === 'string') return text + describeMissing(node);
  if (kind === 'function') return `ƒ ${text}()`;
  if (kind === 'value' && name === 'Date') return new Date(text);
  if (kind === 'map') return simplifyEntries(node);
  if (kind === 'array' || kind === 'set') return simplifyEntries(node).map(([, value]) => value);

  const isPlainObject = kind === 'object' && !name;
  if (!size && !isPlainObject) return text || `[${name ?? kind}]`;
  const pairs = simplifyEntries(node);
  // The tag of an element comes first, as in `{ node: '<input>', value: 'a' }`.
  if (text) pairs.unshift([kind, text]);
  return Object.fromEntries(pairs);
}
