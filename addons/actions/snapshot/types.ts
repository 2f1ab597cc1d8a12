/** The format of snapshots. */
export const SNAPSHOT_VERSION = 1;

export const KINDS = [
  // Primitives that JSON cannot hold, and strings that were cut.
  'undefined',
  'number',
  'bigint',
  'symbol',
  'string',
  // Objects without entries. A `value` is one that its text describes, such as a Date or a URL.
  'function',
  'value',
  // Objects with entries.
  'object',
  'array',
  'map',
  'set',
  'error',
  'event',
  'node',
  'react',
  'window',
  // Placeholders.
  'circular',
  'getter',
  'hidden',
  'empty',
  'unreadable',
] as const;

export type Kind = (typeof KINDS)[number];

/** A recorded value. What JSON holds exactly stands for itself. */
export type Snapshot = string | number | boolean | null | SnapshotNode;

export type SnapshotEntry = [key: Snapshot, value: Snapshot];

export interface SnapshotNode {
  kind: Kind;
  /** The name of its class. Plain objects and arrays have none. */
  name?: string;
  text?: string;
  /** The true number of entries, or of characters for a string. */
  size?: number;
  /** Fewer than `size` when it was cut. */
  entries?: SnapshotEntry[];
  /** Its place among the live values of its call. */
  ref?: number;
  /** For a DOM node: keeps calls with two nodes that look alike from counting as identical. */
  identity?: string;
  /** On the panel, once "load more" has added entries: how many are from the call itself. */
  logged?: number;
  /** For a cycle: how many levels up the same object is. Its container is 1. */
  up?: number;
}

/** What the snapshot needs to know of an object, before any entry is read. */
export interface Shape extends Pick<SnapshotNode, 'kind' | 'name' | 'text' | 'size' | 'identity'> {
  /** @default the index */
  getKey?(index: number): unknown;
  /** May throw. */
  getValue?(index: number): unknown;
}

/** How a snapshot reads values. */
export interface ReadOptions {
  /** Whether your own getters run, so that a row shows their values. @default false */
  runGetters?: boolean;
  /**
   * A library's function that runs code without subscribing the current effect to what it reads,
   * such as `untrack` from Svelte or Solid. Vue, MobX and Preact signals need none. @default none
   */
  untrack?(read: () => unknown): unknown;
}
