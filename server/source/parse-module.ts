import type { UserValue } from '../../channel/events.ts';
import { hasRolldown, type Vite } from '../system/load-vite.ts';

/** An ESTree node. Oxc and Rollup each have their own types for these. */
export interface Node {
  type: string;
  start: number;
  end: number;
  [field: string]: UserValue;
}

export interface ParsedModule {
  body: Node[];
  /** The text that the nodes' positions refer to. */
  code: string;
}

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
}

export async function parseModule(vite: Vite, file: string, code: string): Promise<ParsedModule> {
  const lang = /\.tsx$/.test(file) ? 'tsx' : /\.[cm]?ts$/.test(file) ? 'ts' : 'jsx';
  if (hasRolldown(vite)) {
    // Without nodes for parentheses, which the other parsers do not have.
    const options = { lang, sourceType: 'module', preserveParens: false } as const;
    const { program, errors } = await vite.parse(file, code, options);
    const [error] = errors;
    if (!error) return { body: program.body as Node[], code };
    const lines = code.slice(0, error.labels[0]?.start ?? 0).split('\n');
    throw new SourceError(error.message, code, lines.length, (lines.at(-1)?.length ?? 0) + 1);
  }
  // Rollup's parser reads no TypeScript, so esbuild strips that first.
  const options = { loader: lang, sourcemap: false, tsconfigRaw: '{}' } as const;
  const plain = await vite.transformWithEsbuild(code, file, options).catch((failure) => {
    const { text, location } = failure.errors?.[0] ?? {};
    throw location ? new SourceError(text, code, location.line, location.column + 1) : failure;
  });
  return { body: vite.parseAst(plain.code).body as Node[], code: plain.code };
}
