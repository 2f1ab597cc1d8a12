/** A fault at a known line of a file. `line` and `column` start at 1. */
export class SourceError extends Error {
  readonly frame: string;

  constructor(message: string, code: string, line: number, column: number) {
    super(`Syntax error at line ${line}, column ${column}: ${message}`);
    const first = Math.max(line - 2, 1);
    const gutter = (text: number | string) => `${String(text).padStart(String(line).length)} | `;
    const lines = code.split(/\r?\n/).slice(first - 1, line);
    this.frame = [
      ...lines.map((text, index) => gutter(first + index) + text.replaceAll('\t', ' ')),
      `${gutter('')}${' '.repeat(column - 1)}^`,
    ]
      .map((text) => text.slice(0, 160))
      .join('\n');
  }

  /** The fault at a position in `code`. An editor gives a byte-order mark no column. */
  static at(message: string, code: string, position: number): SourceError {
    const start = code.startsWith('\uFEFF') ? 1 : 0;
    const lines = code.slice(start, position).split('\n');
    const column = (lines.at(-1)?.length ?? 0) + 1;
    return new SourceError(message, code.slice(start), lines.length, column);
  }
}
