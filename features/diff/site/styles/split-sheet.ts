import { hashText } from '../../../../server/system/hash-text.ts';

// A bundler joins stylesheets and keeps no map. So each gets a comment of one line before it.

const MARKER = /\/\*previewkit (\w{16})\*\/\n/g;

export const toMarker = (id: string): string => hashText(id, 16);

export const printMarker = (id: string): string => `/*previewkit ${toMarker(id)}*/\n`;

export const removeMarkers = (text: string): string => text.replace(MARKER, '');

export interface SheetPart {
  /** It is empty for the text before the first, which has the hoisted `@import` rules. */
  marker: string;
  css: string;
  /** The line of the whole sheet that `css` starts in, from 0. */
  line: number;
}

export function splitSheet(text: string): SheetPart[] {
  const pieces = ['', ...text.split(MARKER)];
  const parts: SheetPart[] = [];
  let line = 0;
  for (let index = 0; index < pieces.length; index += 2) {
    const [marker = '', css = ''] = pieces.slice(index, index + 2);
    parts.push({ marker, css, line });
    // With the next marker's own end of line.
    line += css.split('\n').length;
  }
  return parts;
}
