import {
  computePreview,
  formatKey,
  joinTokens,
} from '../../../addons/actions/format/compute-preview.ts';
import { pickEventFields } from '../../../addons/actions/format/pick-event-fields.ts';
import { readPayload } from '../../../addons/actions/log/read-payload.ts';
import { getActionsState } from '../../../addons/actions/preview/state.ts';
import { countCut, getText, isNode } from '../../../addons/actions/snapshot/nodes.ts';
import { takeSnapshot } from '../../../addons/actions/snapshot/take-snapshot.ts';
import type {
  Snapshot,
  SnapshotEntry,
  SnapshotNode,
} from '../../../addons/actions/snapshot/types.ts';
import { isPlainObject } from '../../is-plain-object.ts';
import type { LoggedAction } from '../../protocol/capture.ts';

const MAX_ACTIONS = 1000;
/** For what the snapshots of one story's calls have cut. */
const MAX_ACTION_VALUES = 100_000;
const MAX_ACTION_DEPTH = 50;

/** When and where something happened differs from run to run, or follows from the layout. */
const INCIDENTAL = /^(timeStamp|lastModified(Date)?|stack|client[XY]|nativeEvent|view)$/;
/** Of a DOM node. Its classes and its id are markup. */
const NODE_FIELDS = /^(value|checked|files)$/;

function listEntries(node: SnapshotNode): SnapshotEntry[] {
  const { kind, name, entries = [] } = node;
  if (kind === 'window') return [];
  // Two keys that are objects have no names to tell them apart.
  if (kind === 'map' && entries.some(([key]) => isNode(key)))
    return entries
      .flat()
      .map((value, index) => [`${index % 2 ? 'value' : 'key'}-${index >> 1}`, value]);
  if (kind === 'node') return entries.filter(([key]) => NODE_FIELDS.test(String(key)));
  const isOfBrowser = kind === 'event' || kind === 'error' || name === 'File';
  const shown = kind === 'event' ? pickEventFields(node) : entries;
  return isOfBrowser ? shown.filter(([key]) => !INCIDENTAL.test(String(key))) : shown;
}

/** A value without its entries. A bundler may rename a class or a function, so those have no name. */
function describe(value: Snapshot): string {
  const text = getText(value);
  if (text !== undefined) return JSON.stringify(text);
  if (!isNode(value)) return String(value);
  if (value.kind === 'node') return `${/^<?[\w#-]*/.exec(value.text ?? '')?.[0]}>`;
  if (value.kind === 'function') return 'a function';
  if (value.kind === 'array') return '[]';
  return value.entries ? '{}' : joinTokens(computePreview(value));
}

const join = (path: string, key: string) => (path ? `${path}.${key}` : key);

/** Keeps the calls of one story, as plain values that can be compared one by one. */
export class ActionLog {
  readonly actions: LoggedAction[] = [];
  /** Those of the call that is being logged, which hold what its snapshot has cut. */
  private live: unknown[] = [];
  private valueCount = 0;

  constructor() {
    getActionsState().hold = (_id, live) => {
      this.live = live;
    };
  }

  add(payload: unknown): void {
    const call = this.actions.length < MAX_ACTIONS && readPayload(payload);
    if (!call) return;
    const values: LoggedAction['values'] = Object.create(null);
    for (const [index, [, value]] of (call.record.args.entries ?? []).entries()) {
      // The members of a first argument go by their own names.
      const isOpened = !index && isNode(value) && value.kind === 'object' && value.size;
      this.addValues(values, isOpened ? '' : `argument ${index + 1}`, value, 0);
    }
    this.actions.push({ name: call.name, values });
    this.live = [];
  }

  private addValues(values: LoggedAction['values'], path: string, given: Snapshot, depth: number) {
    const value = depth < MAX_ACTION_DEPTH ? this.complete(given) : given;
    const entries = isNode(value) ? listEntries(value) : [];
    if (!entries.length) values[path] = describe(value);
    if (!isNode(value)) return;
    if (countCut(value) && value.kind !== 'event') values[join(path, 'length')] = `${value.size}`;
    for (const [key, each] of entries) {
      const inner = typeof key === 'number' ? `${path}[${key}]` : join(path, formatKey(key));
      this.addValues(values, inner, each, depth + 1);
    }
  }

  /** Reads the rest of plain data. An instance of a class may lead to a library's whole state. */
  private complete(value: Snapshot): Snapshot {
    if (!isNode(value) || !countCut(value) || value.ref === undefined) return value;
    const whole = this.live[value.ref];
    if (typeof whole === 'string') return whole;
    const isPlain = Array.isArray(whole) || isPlainObject(whole) || /^(map|set)$/.test(value.kind);
    if (!isPlain || !whole) return value;
    const entries = [...(value.entries ?? [])];
    while (entries.length < (value.size ?? 0) && this.valueCount < MAX_ACTION_VALUES) {
      const more = takeSnapshot(whole, this.live, { depth: 1, from: entries.length });
      if (!isNode(more) || !more.entries?.length) break;
      entries.push(...more.entries);
      this.valueCount += more.entries.length;
    }
    return { ...value, entries };
  }
}
