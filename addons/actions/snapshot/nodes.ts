import type { Snapshot, SnapshotNode } from './types.ts';

export const isNode = (value: Snapshot | undefined): value is SnapshotNode =>
  typeof value === 'object' && value !== null;

/** The text of a string, whether or not it was cut. */
export function getText(value: Snapshot | undefined): string | undefined {
  if (isNode(value)) return value.kind === 'string' ? (value.text ?? '') : undefined;
  return typeof value === 'string' ? value : undefined;
}

export const getField = (node: SnapshotNode, key: string): Snapshot | undefined =>
  node.entries?.find((entry) => entry[0] === key)?.[1];

/** How many of a node's entries or characters were recorded. */
export const countKept = (node: SnapshotNode): number =>
  (node.kind === 'string' ? node.text : node.entries)?.length ?? 0;

/** How many of a node's entries or characters were cut. */
export const countCut = (node: SnapshotNode): number =>
  Math.max((node.size ?? 0) - countKept(node), 0);

/** A node without the entries that were read live. */
export const getLogged = (node: SnapshotNode): SnapshotNode =>
  node.logged === undefined ? node : { ...node, entries: node.entries?.slice(0, node.logged) };

/** Whether anything in a snapshot was cut. */
export const isCut = (value: Snapshot): boolean =>
  isNode(value) && (countCut(value) > 0 || !!value.entries?.some((entry) => entry.some(isCut)));

/** The `ref` of the DOM node that a value is, or that it has as its target. */
export function findElementRef(value: Snapshot | undefined): number | undefined {
  if (!isNode(value)) return undefined;
  if (value.kind === 'event') return findElementRef(getField(value, 'target'));
  return value.kind === 'node' ? value.ref : undefined;
}
