import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { toImportPath, toPosix } from './paths.ts';

export interface FileText {
  text: string;
  encoding: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';
}

function detectEncoding(bytes: Buffer): FileText['encoding'] {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows by the empty half of its first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'UTF-16BE';
  return isUtf8(bytes) ? 'UTF-8' : 'Windows-1252';
}

function decode(bytes: Buffer, encoding: FileText['encoding']): string {
  // A decoder is slow to make.
  if (encoding === 'UTF-8') return bytes.toString().replace(/^\uFEFF/, '');
  const decoder = new TextDecoder(encoding);
  // Streamed, because Node 20 and 22 otherwise read Windows-1252 as Latin-1, which has no €.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** One pasted byte must not garble the rest of a UTF-8 file, whose titles make its stories' ids. */
function decodeByLine(bytes: Buffer): string {
  // Latin-1 has a character for each byte.
  const lines = bytes.toString('latin1').split('\n');
  return lines
    .map((line) => Buffer.from(line, 'latin1'))
    .map((line) => decode(line, isUtf8(line) ? 'UTF-8' : 'Windows-1252'))
    .join('\n');
}

/** The text without its byte-order mark. Windows-1252 is a guess, so callers say so. */
export function decodeText(bytes: Buffer): FileText {
  const encoding = detectEncoding(bytes);
  const text = encoding === 'Windows-1252' ? decodeByLine(bytes) : decode(bytes, encoding);
  return { text, encoding };
}

export const readText = (file: string): FileText => decodeText(readFileSync(file));

const guessed = new Set<string>();

/** Says that a file was read as Windows-1252, once for each file. */
export function warnOfGuess(file: string): void {
  const shown = toImportPath(toPosix(process.cwd()), toPosix(file));
  if (guessed.has(shown)) return;
  guessed.add(shown);
  console.warn(
    `previewkit: ${shown} has text that is not UTF-8, which was read as Windows-1252. If it looks wrong, save the file as UTF-8.`,
  );
}
