// Base64 is done with `btoa` and `atob`, because Node 20 lacks `Uint8Array.prototype.toBase64`.

export const TYPED_ARRAYS = [
  ...['Int8Array', 'Int16Array', 'Int32Array', 'BigInt64Array'],
  ...['Uint8Array', 'Uint8ClampedArray', 'Uint16Array', 'Uint32Array', 'BigUint64Array'],
  ...['Float16Array', 'Float32Array', 'Float64Array'],
];

const BINARY_KINDS = new Set(['ArrayBuffer', 'DataView', ...TYPED_ARRAYS]);

/** Stays well under the number of arguments that engines allow in one call. */
const CHUNK = 8192;

export const isBinaryKind = (kind: string): boolean => BINARY_KINDS.has(kind);

export function toBase64(value: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

/** `kind` must pass `isBinaryKind`. */
export function fromBase64(kind: string, base64: string): object {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  if (kind === 'ArrayBuffer') return bytes.buffer;
  return Reflect.construct(Reflect.get(globalThis, kind), [bytes.buffer]);
}
