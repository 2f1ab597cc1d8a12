import { stripVTControlCharacters } from 'node:util';

/** A fault in the project or the command line. It is printed as one message, without a stack. */
export class UserError extends Error {
  constructor(message: string, cause?: unknown) {
    const detail = cause instanceof Error ? cause.message : cause;
    // Bundlers put their own stack traces into the message.
    const reason = stripVTControlCharacters(String(detail)).replace(/\n\s+at .*/g, '');
    super(detail ? `${message}\n${reason.trim()}` : message, { cause });
  }
}
