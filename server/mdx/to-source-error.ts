import { SourceError } from '../source/source-error.ts';

/** What the compiler adds to an error that is about the text. */
interface CompilerError extends Error {
  reason?: string;
  line?: number;
  column?: number;
}

/** An error of the MDX compiler, with the lines around its place. */
export function toSourceError(thrown: unknown, text: string): Error {
  const error: CompilerError = thrown instanceof Error ? thrown : new Error(String(thrown));
  const message = error.reason ?? error.message;
  // For a tag that is never closed, the place is only in the message.
  const [, line = error.line, column = error.column] = error.line
    ? []
    : (/\((\d+):(\d+)-\d+:\d+\)/.exec(message) ?? []);
  if (!line) return error;
  const cause = error.cause instanceof Error ? ` (${error.cause.message})` : '';
  return new SourceError(message + cause, text, Number(line), Number(column) || 1);
}
