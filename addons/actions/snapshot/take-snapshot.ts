import { isObject, readField } from '../../api/read-field.ts';
import { CHARACTERS_PER_NODE, MAX_CHARACTERS, MAX_ENTRIES, MAX_NODES } from './budget.ts';
import { getShape } from './shapes/get-shape.ts';
import { withoutMobxTracking } from './shapes/libraries/mobx.ts';
import { Placeholder } from './shapes/placeholder.ts';
import type { Kind, ReadOptions, Shape, Snapshot, SnapshotEntry, SnapshotNode } from './types.ts';

/** The smallest BigInt with more than 1000 digits. */
const LONG_BIGINT = 10n ** 1000n;

/** An object whose entries are still to be read. */
interface Pending {
  value: object;
  shape: Shape;
  entries: SnapshotEntry[];
  levelsLeft: number;
  parent: Pending | undefined;
}

export interface SnapshotOptions extends ReadOptions {
  /** How many levels are recorded. */
  depth: number;
  /** The root's first entry to record. @default 0 */
  from?: number;
}

/**
 * Records `root`, and never throws. It goes level by level, so that one big branch cannot use up
 * the budget of its siblings. Live values are added to `live`, and a node's `ref` is its index there.
 */
export function takeSnapshot(root: unknown, live: unknown[], options: SnapshotOptions): Snapshot {
  const { untrack = (read) => read() } = options;
  return untrack(() => withoutMobxTracking(() => recordLevels(root, live, options))) as Snapshot;
}

/** How many levels up an object contains itself, or 0 if it does not. */
function countLevelsUp(value: object, parent: Pending | undefined): number {
  let levels = 1;
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor.value === value) return levels;
    levels++;
  }
  return 0;
}

function recordLevels(root: unknown, live: unknown[], options: SnapshotOptions): Snapshot {
  const { depth, runGetters, from = 0 } = options;
  const queue: Pending[] = [];
  // Listing an object's keys takes time, so one that is met again is not listed again.
  const shapes = new Map<object, Shape>();
  /** The key under which shapes remember things for the length of this snapshot. */
  const scope = {};
  let budget = MAX_NODES;

  /** Keeps a live value, and returns its `ref`. */
  const hold = (value: unknown) => live.push(value) - 1;

  function cut(text: string): string {
    const kept = text.slice(0, MAX_CHARACTERS);
    budget -= kept.length / CHARACTERS_PER_NODE;
    return kept;
  }

  function label(value: unknown): string {
    const text = String(value);
    return cut(text) + (text.length > MAX_CHARACTERS ? `… (${text.length} characters)` : '');
  }

  function fail(error: unknown): SnapshotNode {
    try {
      return { kind: 'unreadable', text: label(readField(error, 'message') ?? error) };
    } catch {
      return { kind: 'unreadable' };
    }
  }

  function recordPrimitive(value: unknown): Snapshot {
    if (value === null || typeof value === 'boolean') return value;
    if (Object.is(value, -0)) return { kind: 'number', text: '-0' };
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    if (typeof value === 'string') {
      const text = cut(value);
      if (text.length === value.length) return value;
      return { kind: 'string', text, size: value.length, ref: hold(value) };
    }
    // Printing a BigInt takes more than linear time, and comparing one does not.
    if (typeof value === 'bigint' && (value >= LONG_BIGINT || value <= -LONG_BIGINT)) {
      return { kind: 'value', name: 'BigInt', text: 'with more than 1000 digits' };
    }
    return { kind: typeof value as Kind, text: label(value) };
  }

  function recordPlaceholder(placeholder: Placeholder, parent?: Pending): Snapshot {
    if (!placeholder.run) return { kind: placeholder.kind };
    if (runGetters) return record(placeholder.run(), parent);
    return { kind: 'getter', ref: hold(placeholder) };
  }

  /** The node of an object. Its entries are filled in later, when its turn in the queue comes. */
  function recordObject(value: object, parent?: Pending): SnapshotNode {
    const up = countLevelsUp(value, parent);
    if (up) return { kind: 'circular', up };
    const shape = shapes.get(value) ?? getShape(value, scope);
    shapes.set(value, shape);
    const { kind, name, text, size, identity } = shape;
    const entries = size ? [] : undefined;
    // React's `nativeEvent` repeats its wrapper and does not change, so it is left to "load more".
    const isWrappedEvent = kind === 'event' && parent?.shape.kind === 'event';
    if (entries && !isWrappedEvent) {
      const levelsLeft = parent ? parent.levelsLeft - 1 : depth;
      queue.push({ value, shape, entries, levelsLeft, parent });
    }
    return {
      kind,
      name: name && name !== 'Object' && name !== 'Array' ? label(name) : undefined,
      text: text ? label(text) : undefined,
      size,
      entries,
      identity,
      ref: hold(value),
    };
  }

  function record(value: unknown, parent?: Pending): Snapshot {
    if (!isObject(value)) return recordPrimitive(value);
    try {
      return value instanceof Placeholder
        ? recordPlaceholder(value, parent)
        : recordObject(value, parent);
    } catch (error) {
      return fail(error);
    }
  }

  function recordEntry(parent: Pending, index: number): SnapshotEntry {
    const { shape } = parent;
    let key: Snapshot = index;
    try {
      if (shape.getKey) key = record(shape.getKey(index), parent);
      return [key, record(shape.getValue?.(index), parent)];
    } catch (error) {
      return [key, fail(error)];
    }
  }

  function fillEntries(pending: Pending): void {
    const isRoot = !pending.parent;
    const start = isRoot ? from : 0;
    const end = Math.min(pending.shape.size ?? 0, start + MAX_ENTRIES);
    for (let index = start; index < end; index++) {
      // The root's entries are all kept, so that no argument of a call is missing.
      if (budget <= 0 && !isRoot) return;
      budget--;
      pending.entries.push(recordEntry(pending, index));
    }
  }

  const snapshot = record(root);
  // The queue grows while this runs: each object adds those of the next level.
  for (const pending of queue) {
    if (pending.levelsLeft > 0) fillEntries(pending);
  }
  return snapshot;
}
