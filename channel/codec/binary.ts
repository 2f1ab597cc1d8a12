const VIEW =
  /^(?:(?:Big)?(?:Int|Uint)(?:8|16|32|64)Array|Uint8ClampedArray|Float(?:16|32|64)Array|DataView)$/;
/** Stays well under the number of arguments that engines allow in one call. */
const CHUNK = 0x2000;

export const isBinaryKind = (kind: string): boolean => kind === 'ArrayBuffer' || VIEW.test(kind);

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
