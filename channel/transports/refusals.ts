import { logger } from '../../logger/logger.ts';

/** A sender can vary the cause without end, so the console is spared after this many. */
const MAX_WARNINGS = 20;

/** Warns about refused messages, one time for each cause. */
export class Refusals {
  private readonly warned = new Set<string>();

  warn(cause: string): void {
    if (this.warned.has(cause) || this.warned.size >= MAX_WARNINGS) return;
    this.warned.add(cause);
    logger.warn(`previewkit: a channel message was refused. ${cause}`);
  }

  /** The result of `read`, or nothing and a warning if it throws. */
  attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      const cause = error instanceof SyntaxError ? 'It is not JSON.' : (error as Error).message;
      // The codec's messages name `decode()`, which the user did not call here.
      this.warn(cause.replace('previewkit: decode(): t', 'T'));
      return undefined;
    }
  }
}
