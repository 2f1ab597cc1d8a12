import {
  computePreview,
  formatKey,
  joinTokens,
} from '../../../addons/actions/format/compute-preview.ts';
import { pickEventFields } from '../../../addons/actions/format/pick-event-fields.ts';
import { readPayload } from '../../../addons/actions/log/read-payload.ts';
import { countCut, getText, isNode } from '../../../addons/actions/snapshot/nodes.ts';
import type {
  Snapshot,
  SnapshotEntry,
  SnapshotNode,
} from '../../../addons/actions/snapshot/types.ts';
import type { LoggedAction } from '../../protocol/capture.ts';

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

function addValues(values: LoggedAction['values'], path: string, value: Snapshot): void {
  const entries = isNode(value) ? listEntries(value) : [];
  if (!entries.length) values[path] = describe(value);
  if (!isNode(value)) return;
  if (countCut(value) && value.kind !== 'event') values[join(path, 'length')] = String(value.size);
  for (const [key, each] of entries)
    addValues(
      values,
      typeof key === 'number' ? `${path}[${key}]` : join(path, formatKey(key)),
      each,
    );
}

const join = (path: string, key: string) => (path ? `${path}.${key}` : key);

/** The call in an action's event, as plain values that can be compared one by one. */
export function flattenAction(payload: unknown): LoggedAction | undefined {
  const call = readPayload(payload);
  if (!call) return undefined;
  const values: LoggedAction['values'] = Object.create(null);
  for (const [index, [, value]] of (call.record.args.entries ?? []).entries()) {
    // The members of a first argument go by their own names.
    const isOpened = !index && isNode(value) && value.kind === 'object' && value.entries?.length;
    addValues(values, isOpened ? '' : `argument ${index + 1}`, value);
  }
  return { name: call.name, values };
}
