/**
 * From here on, a character of a monospace font may be two columns wide. Guessing too wide only
 * breaks a line early, so the Unicode tables of a library such as string-width are not needed.
 */
const FIRST_WIDE = 0x1100;

/** Breaks text at its line ends, and wherever a line would be wider than `columns`. */
export function wrapText(text: string, columns: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split(/\r\n|[\n\r\u2028\u2029]/)) {
    let line = '';
    let width = 0;
    for (const character of paragraph) {
      const added = character === '\t' || character.charCodeAt(0) >= FIRST_WIDE ? 2 : 1;
      if (width + added > columns && line) {
        lines.push(line);
        line = '';
        width = 0;
      }
      line += character;
      width += added;
    }
    lines.push(line);
  }
  return lines;
}
