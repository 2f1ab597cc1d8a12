import type { CodecOptions } from '../types.ts';
import { isBinaryKind, toBase64 } from './binary.ts';
import { ERROR_KEYS, getErrorTypeName } from './errors.ts';
import * as format from './format.ts';
import { isPlainJson } from './is-plain-json.ts';
import { createMarkerWriter } from './markers.ts';

export interface EncodeOptions extends CodecOptions {
  /** Called for each object that `maxDepth` replaces with a label. @default none */
  onCut?(): void;
}

/** Where an object was written: its keys from its parent, which become a reference's path. */
interface Place {
  parent?: Place;
  key: string | number | (string | number)[];
  depth: number;
}

type Fields = Record<string, unknown>;

/** How much of a thrown message the placeholder of an unreadable value keeps. */
const MESSAGE_LENGTH = 200;
/** The least text that an item of a list takes: one character and a comma. */
const SHORTEST_ITEM = 2;
const BOXED_KINDS = ['String', 'Number', 'Boolean', 'BigInt'];

const quote = JSON.stringify;

/** The platform's name for an object's kind, such as `Map`. It holds across frames too. */
const getKind = (value: object) =>
  Array.isArray(value)
    ? 'Array'
    : Object.prototype.toString.call(value).slice('[object '.length, -']'.length);

const computePath = ({ parent, key }: Place): string[] =>
  parent ? [...computePath(parent), ...[key].flat().map(String)] : [];

const classTag = (name: string) => `"__isClassInstance__":true,"__className__":${quote(name)}`;

function describeThrown(error: unknown): string {
  try {
    return `[Unreadable: ${String((error as Error)?.message ?? error).slice(0, MESSAGE_LENGTH)}]`;
  } catch {
    return '[Unreadable]';
  }
}

/** Each `write` method returns `undefined` for a value that is left out. */
class Encoder {
  private readonly options: EncodeOptions;
  private readonly places = new Map<object, Place>();
  private readonly limitErrors = new Set<unknown>();
  private readonly toMarker: ReturnType<typeof createMarkerWriter>;
  private length = 0;

  constructor(options: EncodeOptions) {
    this.options = options;
    this.toMarker = createMarkerWriter(options);
  }

  /** Writes `holder[name]`. A part that throws as it is read becomes a placeholder. */
  writeMember(holder: object, name: string | number, parent?: Place, key: Place['key'] = name) {
    let text: string | undefined;
    try {
      const value = (holder as Fields)[name];
      if (typeof value === 'object' && value) {
        this.count(1);
        return this.writeObject(value, { parent, key, depth: parent ? parent.depth + 1 : 0 });
      }
      text = this.writePrimitive(value);
    } catch (error) {
      if (this.limitErrors.has(error)) throw error;
      text = quote(describeThrown(error));
    }
    this.count((text?.length ?? 0) + 1);
    return text;
  }

  /** Counts no more than is written, so that an endless value is refused early. */
  private count(length: number): void {
    this.length += length;
    if (this.length > format.MAX_LENGTH) this.refuse(format.tooLong('encode()'));
  }

  private refuse(error: unknown): never {
    this.limitErrors.add(error);
    throw error;
  }

  private writePrimitive(value: unknown): string | undefined {
    if (typeof value === 'string') {
      return quote(format.isMarker(value) ? format.STRING_ESCAPE + value : value);
    }
    if (value === null || typeof value === 'boolean' || Number.isFinite(value)) {
      // JSON has a negative zero. Only `JSON.stringify` drops its sign.
      return Object.is(value, -0) ? '-0' : `${value}`;
    }
    if (typeof value === 'bigint' && `${value}`.length > format.MAX_BIGINT_DIGITS) {
      this.refuse(format.tooManyDigits('encode()'));
    }
    return this.writeMarker(value);
  }

  private writeMarker(value: unknown): string | undefined {
    return quote(this.toMarker(value));
  }

  private writeObject(value: object, place: Place): string | undefined {
    const earlier = this.places.get(value);
    if (earlier) return this.counted(quote(format.REFERENCE + quote(computePath(earlier))));

    const kind = getKind(value);
    if (kind === 'Date' || kind === 'RegExp') {
      const text = this.writeMarker(value);
      if (text) this.places.set(value, place);
      return text && this.counted(text);
    }
    if (place.depth > (this.options.maxDepth ?? Number.POSITIVE_INFINITY)) {
      this.options.onCut?.();
      return quote(Array.isArray(value) ? `[Array(${value.length})]` : '[Object]');
    }
    if (place.depth > format.MAX_DEPTH) this.refuse(format.tooDeep('encode()'));

    this.places.set(value, place);
    if (kind === 'Array') return this.writeList(value as unknown[], place);
    if (kind === 'Map' || kind === 'Set')
      return this.writeCollection(kind, value as Set<unknown>, place);
    if (isBinaryKind(kind)) {
      this.count((value as ArrayBuffer).byteLength);
      return `{${classTag(kind)},"${format.KIND}":"${kind}","base64":"${toBase64(value as ArrayBuffer)}"}`;
    }
    if ((kind === 'Error' || value instanceof Error) && this.options.allowError !== false) {
      return this.writeError(value as Error, place);
    }
    return this.writeOther(value, kind, place);
  }

  private counted(text: string): string {
    this.count(text.length);
    return text;
  }

  private writeList(list: unknown[], place: Place, keys?: (string | number)[]): string {
    if (list.length > format.MAX_LENGTH / SHORTEST_ITEM) this.refuse(format.tooLong('encode()'));
    let text = '';
    for (let i = 0; i < list.length; i++) {
      if (i > 0) text += ',';
      text += this.writeMember(list, i, place, keys ? [...keys, i] : i) ?? 'null';
    }
    return `[${text}]`;
  }

  private writeCollection(kind: string, collection: Iterable<unknown>, place: Place): string {
    const items = [...collection];
    const writePair = (pair: unknown, index: number) =>
      this.writeList(pair as unknown[], place, ['entries', index]);
    const entries =
      kind === 'Set'
        ? this.writeList(items, place, ['entries'])
        : `[${items.map(writePair).join()}]`;
    return `{${classTag(kind)},"${format.KIND}":"${kind}","entries":${entries}}`;
  }

  private writeFields(holder: object, names: string[], place: Place, under?: string): string {
    let text = '';
    for (const name of names) {
      const key = format.isTag(name) ? format.KEY_ESCAPE + name : name;
      const member = this.writeMember(holder, name, place, under ? [under, key] : key);
      if (!member) continue;
      if (text) text += ',';
      text += `${this.counted(quote(key))}:${member}`;
    }
    return text;
  }

  private writeError(error: Error, place: Place): string {
    const listed = Object.keys(error);
    const unlisted = ERROR_KEYS.filter((key) => key in error && !listed.includes(key));
    const keys = [...unlisted, ...listed];
    const typeName = getErrorTypeName(error);
    // Getters, so that a property that throws does so in `writeMember`, which has a placeholder.
    const fields = Object.create(error, {
      ...Object.fromEntries(keys.map((key) => [key, { get: () => Reflect.get(error, key) }])),
      // telejson makes the message a string, which throws for some objects, so it is one already.
      message: { get: () => String(error.message) },
    });
    const properties = this.writeFields(fields, keys, place, 'errorProperties');
    const shown = quote(listed.filter((key) => ERROR_KEYS.includes(key)));
    return `{"__isConvertedError__":true,"${format.KIND}":"${typeName}","listed":${shown},"errorProperties":{${properties}}}`;
  }

  private writeOther(value: object, kind: string, place: Place): string | undefined {
    const standIn = getStandIn(value, kind);
    if (standIn !== value) {
      if (typeof standIn !== 'object' || !standIn) return this.writePrimitive(standIn);
      // As in JSON, the result of `toJSON` is not asked for one of its own.
      if (Array.isArray(standIn)) return this.writeList(standIn, place);
      if (standIn instanceof Date) return this.writeMarker(standIn);
      return `{${this.writeFields(standIn, Object.keys(standIn), place)}}`;
    }
    const prototype = Object.getPrototypeOf(value);
    const name = prototype?.constructor?.name;
    if (!name || name === 'Object')
      return `{${this.writeFields(value, Object.keys(value), place)}}`;
    // A framework hangs its whole tree on a DOM node, and a window reaches everything.
    const opaque = kind === 'Window' || ('nodeType' in value && 'ownerDocument' in value);
    const fields = opaque ? '' : this.writeFields(value, Object.getOwnPropertyNames(value), place);
    return `{${classTag(String(name))}${fields && ','}${fields}}`;
  }
}

/** What JSON would write in an object's place: a boxed primitive's value, or `toJSON`'s result. */
function getStandIn(value: object, kind: string): unknown {
  try {
    if (BOXED_KINDS.includes(kind)) return value.valueOf();
    const { toJSON } = value as Fields;
    return typeof toJSON === 'function' ? toJSON.call(value) : value;
  } catch {
    // The object's own properties say more than a placeholder would.
    return value;
  }
}

/** Most events are small JSON data, which the engine writes several times faster. */
function writePlain(value: unknown, { maxDepth = format.MAX_DEPTH }: EncodeOptions) {
  try {
    return isPlainJson(value, Math.min(maxDepth, format.MAX_DEPTH)) ? quote(value) : undefined;
  } catch {
    // The encoder puts a placeholder where a part is unreadable.
    return undefined;
  }
}

/**
 * Writes a value as telejson text that `decode` reads back exactly. It never changes the value.
 * @throws RangeError when the value is past the limits of length or depth.
 * @example
 * const text = encode({ at: new Date(), seen: new Set([1, 2]) });
 */
export function encode(value: unknown, options: EncodeOptions = {}): string {
  const text =
    writePlain(value, options) ??
    new Encoder(options).writeMember([value], 0) ??
    quote(format.UNDEFINED);
  if (text.length > format.MAX_LENGTH) throw format.tooLong('encode()');
  // V8 keeps a joined string as a tree of its pieces, which every garbage collection copies while
  // the text waits in a queue. Reading it as a number makes V8 flatten it now.
  Number(text);
  return text;
}
