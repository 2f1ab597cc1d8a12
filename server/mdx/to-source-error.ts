import type { UserValue } from '../../channel/events.ts';
import { SourceError } from '../source/parse-module.ts';

/** An error of the MDX compiler, with the lines around its place. */
export function toSourceError(error: UserValue, text: string): Error {
  const message = String(error.reason ?? error.message);
  // For a tag that is never closed, the place is only in the message.
  const [, line = error.line, column = error.column] = error.line
    ? []
    : (/\((\d+):(\d+)-\d+:\d+\)/.exec(message) ?? []);
  if (!line) return error;
  const cause = error.cause?.message ? ` (${error.cause.message})` : '';
  return new SourceError(message + cause, text, Number(line), Number(column) || 1);
}
