import type { UserValue } from '../events.ts';
import { fromBase64, isBinaryKind } from './binary.ts';
import { defineOwn } from './define-own.ts';
import { createError, ERROR_KEYS } from './errors.ts';
import * as format from './format.ts';
import { readMarker } from './markers.ts';

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

const malformed = (what: string) => new TypeError(`previewkit: decode(): ${what} is malformed.`);

const isEscapedKey = (key: string) => key[0] === '_' && key.startsWith(format.KEY_ESCAPE);

const unescapeKey = (key: string) =>
  isEscapedKey(key) ? key.slice(format.KEY_ESCAPE.length) : key;

/**
 * Turns parsed JSON into its values, in place. Every key that it writes is an own property of what
 * `JSON.parse` made, and every key that it follows is an own one, so no text reaches a prototype.
 */
class Decoder {
  private readonly root: [unknown];
  /** The JSON that each Map, Set, error or copy was made from. A reference's path names its keys. */
  private readonly sources = new Map<unknown, Fields>();

  constructor(json: unknown) {
    this.root = [json];
  }

  read(): unknown {
    return this.readMember(this.root, 0, 0);
  }

  private readMember(parent: object, key: string | number, depth: number): unknown {
    const holder = parent as Fields;
    const json = holder[key];
    if (typeof json === 'string' && format.isMarker(json)) {
      holder[key] = json.startsWith(format.REFERENCE) ? this.follow(json) : readMarker(json);
    }
    if (!isObject(json)) return holder[key];
    if (depth > format.MAX_DEPTH) throw format.tooDeep('decode()');

    // A value takes its place before it is filled, so that a cycle finds it there.
    const place = <Value>(value: Value) => {
      holder[key] = value;
      this.sources.set(value, json);
      return value;
    };
    const kind = json[format.KIND];
    if (Array.isArray(json)) {
      this.readList(json, depth + 1);
    } else if (json.__isConvertedError__ === true && isObject(json.errorProperties)) {
      const error = place(createError(kind ?? json.errorProperties.name));
      this.fillError(error, json, depth + 1);
    } else if (kind === 'Set') {
      const set = place(new Set());
      for (const item of this.readList(json.entries, depth + 1)) set.add(item);
    } else if (kind === 'Map') {
      this.fillMap(place(new Map()), json.entries, depth + 1);
    } else if (typeof kind === 'string' && isBinaryKind(kind)) {
      place(readBinary(kind, json.base64));
    } else {
      const keys = Object.keys(json);
      // Renaming a key in place would change the order of the keys, so that takes a copy.
      const copy = keys.some(isEscapedKey) ? place({}) : undefined;
      for (const name of keys) {
        const value = this.readMember(json, name, depth + 1);
        if (copy) defineOwn(copy, unescapeKey(name), value);
      }
    }
    return holder[key];
  }

  private readList(list: unknown, depth: number): unknown[] {
    if (!Array.isArray(list)) throw malformed('a Map or Set');
    for (let i = 0; i < list.length; i++) this.readMember(list, i, depth);
    return list;
  }

  private fillMap(map: Map<unknown, unknown>, entries: unknown, depth: number): void {
    if (!Array.isArray(entries)) throw malformed('a Map');
    for (const entry of entries) {
      const [key, value] = this.readList(entry, depth);
      map.set(key, value);
    }
  }

  private fillError(error: Error, json: Fields, depth: number): void {
    const properties = json.errorProperties as Fields;
    const listed = Array.isArray(json.listed) ? json.listed : [];
    for (const key of Object.keys(properties)) {
      if (key === '_constructor-name_') continue;
      const value = this.readMember(properties, key, depth);
      const enumerable = !ERROR_KEYS.includes(key) || listed.includes(key);
      const inherited = (key === 'name' || key === 'message') && error[key] === value;
      if (enumerable || !inherited) defineOwn(error, unescapeKey(key), value, enumerable);
    }
  }

  private follow(reference: string): unknown {
    let path: unknown;
    try {
      path = JSON.parse(reference.slice(format.REFERENCE.length));
    } catch {
      return reference;
    }
    if (!Array.isArray(path) || path.some((key) => typeof key !== 'string')) return reference;
    let value: unknown = this.root[0];
    for (const key of path) {
      const holder = this.sources.get(value) ?? value;
      if (!isObject(holder) || !Object.hasOwn(holder, key)) return undefined;
      value = holder[key];
    }
    return value;
  }
}

function readBinary(kind: string, base64: unknown): object {
  try {
    if (typeof base64 === 'string') return fromBase64(kind, base64);
  } catch {
    // Reported below, in our own words.
  }
  throw malformed(`the data of a ${kind}`);
}

/** Turns the result of `JSON.parse` into the values that it stands for. It reuses those objects. */
export const revive = (json: unknown): unknown => new Decoder(json).read();

/**
 * Reads text from `encode` or from telejson.
 * @throws when the text is not JSON, or is past the limits of length or depth.
 * @example
 * const { seen } = decode<{ seen: Set<number> }>(encode({ seen: new Set([1, 2]) }));
 */
export function decode<Value = UserValue>(text: string): Value {
  if (typeof text !== 'string') throw new TypeError('previewkit: decode() needs a string.');
  if (text.length > format.MAX_LENGTH) throw format.tooLong('decode()');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`previewkit: decode(): the text is not JSON. ${cause}`, { cause });
  }
  return revive(json) as Value;
}
