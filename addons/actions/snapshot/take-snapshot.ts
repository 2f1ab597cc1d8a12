import type { UserValue } from '../../../channel/events.ts';
import { CHARACTERS_PER_NODE, MAX_CHARACTERS, MAX_ENTRIES, MAX_NODES } from './budget.ts';
import { withoutMobxTracking } from './libraries/mobx.ts';
import { getShape } from './shapes/get-shape.ts';
import { Placeholder } from './shapes/reflect.ts';
import type { Kind, ReadOptions, Shape, Snapshot, SnapshotEntry, SnapshotNode } from './types.ts';

const LONG_BIGINT = 10n ** 1000n;

/** An object whose entries are still to be read. */
interface Pending {
  value: object;
  shape: Shape;
  entries: SnapshotEntry[];
  depth: number;
  parent: Pending | undefined;
}

export interface SnapshotOptions extends ReadOptions {
  /** How many levels are recorded. */
  depth: number;
  /** The root's first entry to record. @default 0 */
  from?: number;
}

/**
 * Records `root`. It goes level by level, so one big
 * branch cannot use up the budget of its siblings. It never throws. The live value behind each
 * node with a `ref` is added to `live`.
 */
export function takeSnapshot(root: unknown, live: unknown[], options: SnapshotOptions): Snapshot {
  const { untrack = (read) => read() } = options;
  return untrack(() => withoutMobxTracking(() => recordLevels(root, live, options))) as Snapshot;
}

function recordLevels(root: unknown, live: unknown[], options: SnapshotOptions): Snapshot {
  const { depth, runGetters } = options;
  const queue: Pending[] = [];
  // Listing an object's keys takes time, so one that is met again is not listed again.
  const shapes = new Map<object, Shape>();
  let budget = MAX_NODES;

  function cut(text: string): string {
    const kept = text.slice(0, MAX_CHARACTERS);
    budget -= kept.length / CHARACTERS_PER_NODE;
    return kept;
  }

  function label(value: unknown): string {
    const text = String(value);
    return cut(text) + (text.length > MAX_CHARACTERS ? `… (${text.length} characters)` : '');
  }

  function fail(error: UserValue): SnapshotNode {
    try {
      return { kind: 'unreadable', text: label(error.message ?? error) };
    } catch {
      return { kind: 'unreadable' };
    }
  }

  function record(value: UserValue, parent?: Pending): Snapshot {
    const kind = typeof value as Kind | 'boolean';
    if (value === null || kind === 'boolean') return value;
    if (Object.is(value, -0)) return { kind: 'number', text: '-0' };
    if (Number.isFinite(value)) return value;
    if (kind === 'string') {
      const text = cut(value);
      const size = value.length;
      return size > MAX_CHARACTERS ? { kind, text, size, ref: live.push(value) - 1 } : value;
    }
    // Printing a BigInt takes more than linear time, and comparing one does not.
    if (kind === 'bigint' && (value >= LONG_BIGINT || value <= -LONG_BIGINT)) {
      return { kind: 'value', name: 'BigInt', text: 'with more than 1000 digits' };
    }
    if (Object(value) !== value) return { kind, text: label(value) };
    try {
      if (value instanceof Placeholder) {
        if (!value.run) return { kind: value.kind };
        return runGetters
          ? record(value.run(), parent)
          : { kind: 'getter', ref: live.push(value) - 1 };
      }
      for (let up = 1, each = parent; each; each = each.parent, up++) {
        if (each.value === value) return { kind: 'circular', up };
      }
      const shape = shapes.get(value) ?? getShape(value, queue);
      shapes.set(value, shape);
      const { name, text, size } = shape;
      const entries = size ? [] : undefined;
      // React's `nativeEvent` repeats its wrapper and does not change, so it is left to "load more".
      if (entries && (shape.kind !== 'event' || parent?.shape.kind !== 'event')) {
        queue.push({ value, shape, entries, depth: parent ? parent.depth - 1 : depth, parent });
      }
      return {
        kind: shape.kind,
        name: name && name !== 'Object' && name !== 'Array' ? label(name) : undefined,
        text: text ? label(text) : undefined,
        size,
        entries,
        identity: shape.identity,
        ref: live.push(value) - 1,
      };
    } catch (error) {
      return fail(error);
    }
  }

  const snapshot = record(root);
  for (const each of queue) {
    const { shape, entries } = each;
    const from = each.parent ? 0 : (options.from ?? 0);
    const end = each.depth > 0 ? Math.min(shape.size as number, from + MAX_ENTRIES) : 0;
    // The root's entries are all kept, so that no argument of a call is missing.
    for (let index = from; index < end && (budget-- > 0 || !each.parent); index++) {
      let key: Snapshot = index;
      try {
        if (shape.getKey) key = record(shape.getKey(index), each);
        entries.push([key, record(shape.getValue?.(index), each)]);
      } catch (error) {
        entries.push([key, fail(error)]);
      }
    }
  }
  return snapshot;
}
