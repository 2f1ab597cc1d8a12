import { readFileSync } from 'node:fs';
import { decodeText } from '../system/read-text.ts';

/** In UTF-8, and in both byte orders of UTF-16. */
const BYTE_ORDER_MARK = /^(efbbbf|fffe|feff)/;

/**
 * A file's text with its byte-order mark and its own ends of lines. An edit at a node's position
 * therefore leaves the rest of the file as it was.
 */
export const readSource = (file: string): string => decodeSource(readFileSync(file));

export function decodeSource(bytes: Buffer): string {
  const mark = BYTE_ORDER_MARK.test(bytes.toString('hex', 0, 3)) ? '\uFEFF' : '';
  return mark + decodeText(bytes).text;
}

/** A piece of source as it is shown to a reader, whichever system the file was saved on. */
export const toUnixLines = (text: string): string => text.replaceAll('\r\n', '\n');

/** Parsers refuse a `#!` line after a byte-order mark. A comment of the same length moves nothing. */
export const hideMarkedHashbang = (code: string): string =>
  code.startsWith('\uFEFF#!') ? code.replace('#!', '//') : code;

/** The white space at the start of the line that a position is in. */
export function getIndent(code: string, position: number): string {
  const lineStart = code.lastIndexOf('\n', position - 1) + 1;
  return /^[ \t]*/.exec(code.slice(lineStart, position))?.[0] ?? '';
}
