import { TYPED_ARRAYS } from '../../../channel/codec/binary.ts';
import { defineOwn } from '../../../channel/codec/define-own.ts';
import { createError, ERROR_KEYS } from '../../../channel/codec/errors.ts';
import { getField, getText, isNode } from './nodes.ts';
import type { Snapshot, SnapshotNode } from './types.ts';

/** These can hold a key more than once, so they are collected as a list of pairs. */
const MULTIMAPS = ['FormData', 'Headers', 'URLSearchParams'];

const construct = (name: string, ...args: unknown[]) =>
  Reflect.construct(Reflect.get(globalThis, name), args);

/** An object that its text describes, such as a Date. One of another class stays that text. */
function restoreFromText(className: string | undefined, text: string): unknown {
  switch (className) {
    case 'Date':
    case 'URL':
    case 'String':
      return construct(className, text);
    case 'Number':
      return Object(Number(text));
    case 'Boolean':
      return Object(text === 'true');
    case 'RegExp': {
      const lastSlash = text.lastIndexOf('/');
      return new RegExp(text.slice(1, lastSlash), text.slice(lastSlash + 1));
    }
    default:
      return text;
  }
}

function restoreLeaf({ kind, name, text = '' }: SnapshotNode): unknown {
  if (kind === 'undefined' || kind === 'empty') return undefined;
  if (kind === 'number') return Number(text);
  if (kind === 'bigint') return BigInt(text);
  if (kind === 'symbol') return Symbol(text.slice('Symbol('.length, -1));
  if (kind === 'string') return text;
  if (kind === 'function') return Object.defineProperty(() => {}, 'name', { value: text });
  if (kind === 'value') return restoreFromText(name, text);
  return `[${kind}]`;
}

/** The empty object that a node's entries go into, or `undefined` for a kind that has none. */
function createContainer(node: SnapshotNode): object | undefined {
  switch (node.kind) {
    case 'object':
    case 'event':
    case 'window':
      return {};
    case 'array':
      return [];
    case 'set':
      return new Set();
    case 'map':
      return MULTIMAPS.includes(node.name ?? '') ? [] : new Map();
    case 'node':
    case 'react':
      return { [node.kind]: node.text };
    case 'error':
      return createError(getText(getField(node, 'name')));
    default:
      return undefined;
  }
}

/** Turns a filled list into the class that it came from, where one can be built from it. */
function convertList({ name = '' }: SnapshotNode, list: unknown[]): unknown {
  if (TYPED_ARRAYS.includes(name) || name === 'Headers' || name === 'URLSearchParams') {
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
    if (target instanceof Map) {
      target.set(key, value);
    } else if (target instanceof Set) {
      target.add(value);
    } else if (Array.isArray(target)) {
      const isHole = isNode(entry[1]) && entry[1].kind === 'empty';
      if (isHole) target.length++;
      else target.push(node.kind === 'map' ? [key, value] : value);
    } else {
      const isUnlisted = node.kind === 'error' && ERROR_KEYS.includes(key as string);
      defineOwn(target, typeof key === 'symbol' ? key : String(key), value, !isUnlisted);
    }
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
