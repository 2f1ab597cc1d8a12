import { MAX_DEPTH, MAX_ENTRIES, MAX_NODES } from './budget.ts';
import { KINDS, type Snapshot, type SnapshotEntry, type SnapshotNode } from './types.ts';

/** Far more than the longest snapshot that keeps to the budget. */
const MAX_LENGTH = 4 * 1024 * 1024;

/** The keys and values of a full snapshot, whose root keeps its entries beyond the budget. */
const PARTS_IN_FULL_SNAPSHOT = 2 * (MAX_NODES + MAX_ENTRIES) + 1;

export const malformed = (): SnapshotNode => ({
  kind: 'unreadable',
  text: 'The event was malformed',
});

const asText = (value: unknown) => (typeof value === 'string' ? value : undefined);

const asCount = (value: unknown) =>
  Number.isSafeInteger(value) && (value as number) >= 0 ? (value as number) : undefined;

/**
 * Reads a snapshot that came through the channel. It never throws: what does not keep to the
 * format or the budget becomes a placeholder, so the result is safe to walk.
 */
export function parseSnapshot(json: string): Snapshot {
  let budget = PARTS_IN_FULL_SNAPSHOT;

  function check(value: unknown, depth: number): Snapshot {
    budget--;
    if (typeof value !== 'object' || value === null) return (value ?? null) as Snapshot;
    const given = value as Record<keyof SnapshotNode, unknown>;
    const kind = KINDS.find((each) => each === given.kind);
    if (!kind || depth > MAX_DEPTH + 1) return malformed();
    const node: SnapshotNode = {
      kind,
      name: asText(given.name),
      text: asText(given.text),
      size: asCount(given.size),
      ref: asCount(given.ref),
      up: asCount(given.up),
    };
    if (!Array.isArray(given.entries) || kind === 'string') return node;
    const entries: SnapshotEntry[] = [];
    for (const entry of given.entries) {
      if (budget <= 0) break;
      const [key, each] = Array.isArray(entry) ? entry : ['?', {}];
      entries.push([check(key, depth + 1), check(each, depth + 1)]);
    }
    node.entries = entries;
    node.size = Math.max(node.size ?? 0, given.entries.length);
    return node;
  }

  try {
    return json.length > MAX_LENGTH ? malformed() : check(JSON.parse(json), 0);
  } catch {
    return malformed();
  }
}
