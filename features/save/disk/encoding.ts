/** Writes text back in the encoding that its file was read in. */
import { isUtf8 } from 'node:buffer';
import { decodeSource } from '../../../server/source/read-source.ts';
import { decodeText } from '../../../server/system/read-text.ts';
import { Refusal } from '../refusal.ts';

export interface EncodedFile {
  /** With any byte-order mark. */
  code: string;
  canEncode(character: string): boolean;
  /** The bytes of an edited `code`. What was not edited keeps its own. */
  encode(code: string): Buffer;
}

/** The byte of each character of Windows-1252. It is streamed for the reason that `decodeText` gives. */
const BYTES = new Map(
  [
    ...new TextDecoder('windows-1252').decode(Uint8Array.from(Array(256).keys()), { stream: true }),
  ].map((character, byte) => [character, byte]),
);

/** Such a file is read line by line, and may be UTF-8 in all lines but one. */
function createLineEncoder(bytes: Buffer, code: string): (edited: string) => Buffer {
  const raw = bytes.toString('latin1').split('\n');
  const old = code.split('\n').map((text, index) => {
    const line = Buffer.from(raw[index] ?? '', 'latin1');
    return { text, line, isLegacy: !isUtf8(line) };
  });
  const isMixed = old.some(({ text, line, isLegacy }) => !isLegacy && line.length > text.length);
  const legacy = new Set(old.flatMap(({ text, isLegacy }) => (isLegacy ? [...text] : [])));
  const known = new Map(old.map(({ text, line }) => [text, line]));
  function encodeLine(text: string): Buffer {
    const characters = [...text];
    const isLegacy = !isMixed || characters.some((each) => each > '\x7f' && legacy.has(each));
    const line = Buffer.from(characters.map((each) => BYTES.get(each) ?? 0));
    const readsBack = characters.every((each) => BYTES.has(each)) && !isUtf8(line);
    return isLegacy && readsBack ? line : Buffer.from(text);
  }
  return (edited) => {
    const lines = edited.split('\n').map((text) => known.get(text) ?? encodeLine(text));
    return Buffer.from(lines.map((line) => line.toString('latin1')).join('\n'), 'latin1');
  };
}

export function decodeFile(bytes: Buffer): EncodedFile {
  const code = decodeSource(bytes);
  const { encoding } = decodeText(bytes);
  const encoders = {
    'UTF-8': () => (text: string) => Buffer.from(text),
    'UTF-16LE': () => (text: string) => Buffer.from(text, 'utf16le'),
    'UTF-16BE': () => (text: string) => Buffer.from(text, 'utf16le').swap16(),
    'Windows-1252': () => createLineEncoder(bytes, code),
  };
  const encode = encoders[encoding]();
  return {
    code,
    canEncode: (character) => encoding !== 'Windows-1252' || BYTES.has(character),
    encode(edited) {
      const written = encode(edited);
      if (encode(code).equals(bytes) && decodeSource(written) === edited) return written;
      throw new Refusal(
        `The file's text would not stay the same in ${encoding}. Save it as UTF-8 first.`,
      );
    },
  };
}
