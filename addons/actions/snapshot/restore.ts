import { getField, getText, isNode } from './nodes.ts';
import type { Snapshot, SnapshotNode } from './types.ts';

const TYPED_ARRAY = /^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array$/;
const ERROR_TYPE = /^(?:Eval|Range|Reference|Syntax|Type|URI|Aggregate)Error$/;
const UNLISTED_ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

const construct = (name: string, ...args: unknown[]) =>
  Reflect.construct(Reflect.get(globalThis, name), args);

/** Unlike an assignment, this makes `__proto__` an ordinary key. */
const define = (target: object, key: PropertyKey, value: unknown, enumerable = true) =>
  Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

function restoreLeaf({ kind, name, text = '' }: SnapshotNode): unknown {
  if (kind === 'undefined' || kind === 'empty') return undefined;
  if (kind === 'number') return Number(text);
  if (kind === 'bigint') return BigInt(text);
  if (kind === 'symbol') return Symbol(text.slice('Symbol('.length, -1));
  if (kind === 'string') return text;
  if (kind === 'function') return Object.defineProperty(() => {}, 'name', { value: text });
  if (kind !== 'value') return `[${kind}]`;
  if (name === 'Date' || name === 'URL' || name === 'String') return construct(name, text);
  if (name === 'Number') return Object(Number(text));
  if (name === 'Boolean') return Object(text === 'true');
  const end = text.lastIndexOf('/');
  return name === 'RegExp' ? new RegExp(text.slice(1, end), text.slice(end + 1)) : text;
}

function createContainer(node: SnapshotNode): object | undefined {
  const { kind, text } = node;
  if (kind === 'array') return [];
  if (kind === 'set') return new Set();
  if (kind === 'map')
    return /^(?:FormData|Headers|URLSearchParams)$/.test(`${node.name}`) ? [] : new Map();
  if (kind === 'node' || kind === 'react') return { [kind]: text };
  if (kind !== 'error') return ['object', 'event', 'window'].includes(kind) ? {} : undefined;
  const name = getText(getField(node, 'name')) ?? '';
  return Reflect.construct(
    Error,
    [],
    ERROR_TYPE.test(name) ? Reflect.get(globalThis, name) : Error,
  );
}

/** Turns a filled list into the class that it came from, where one can be built from it. */
function convertList({ name = '' }: SnapshotNode, list: unknown[]): unknown {
  if (TYPED_ARRAY.test(name) || name === 'Headers' || name === 'URLSearchParams') {
    return construct(name, list);
  }
  if (name !== 'ArrayBuffer' && name !== 'DataView') return list;
  const { buffer } = new Uint8Array(list as number[]);
  return name === 'DataView' ? new DataView(buffer) : buffer;
}

function restoreNode(node: SnapshotNode, ancestors: object[]): unknown {
  if (node.kind === 'circular') return ancestors.at(-(node.up ?? 1));
  const target = createContainer(node);
  if (!target) return restoreLeaf(node);
  const inside = [...ancestors, target];
  for (const entry of node.entries ?? []) {
    const [key, value] = entry.map((part) => restore(part, inside));
    if (target instanceof Map) target.set(key, value);
    else if (target instanceof Set) target.add(value);
    else if (!Array.isArray(target)) {
      const unlisted = node.kind === 'error' && UNLISTED_ERROR_KEYS.includes(key as string);
      define(target, typeof key === 'symbol' ? key : String(key), value, !unlisted);
    } else if (isNode(entry[1]) && entry[1].kind === 'empty') target.length++;
    else target.push(node.kind === 'map' ? [key, value] : value);
  }
  return Array.isArray(target) ? convertList(node, target) : target;
}

/**
 * Ordinary values, as near to the logged ones as a snapshot allows. What was cut is left out.
 * Class instances, events and files become plain objects, and FormData a list of pairs.
 */
export function restore(value: Snapshot, ancestors: object[] = []): unknown {
  if (!isNode(value)) return value;
  try {
    return restoreNode(value, ancestors);
  } catch {
    // Such as a BigInt or a RegExp whose text was cut.
    return value.text ?? '[unreadable]';
  }
}
