import type { Logger, UserConfig } from 'vite';
import type { Vite } from '../system/load-vite.ts';

/** A broken file is requested several times in a row. Its error prints once in this time. */
const REPEAT_MS = 3000;

/** Vite's logger, without repeats and without the stack traces of Vite's own code. */
export function createLogger(vite: Vite, { logLevel = 'warn' }: UserConfig): Logger {
  const logger = vite.createLogger(logLevel, { allowClearScreen: false });
  const logError = logger.error;
  const printedAt = new Map<string, number>();
  logger.error = (text, options) => {
    // The command says what failed, and may well go on without it.
    if (text.includes(' Build failed in ')) return;
    const cause = options?.error?.message ?? text;
    const isRepeat = Date.now() - (printedAt.get(cause) ?? 0) < REPEAT_MS;
    printedAt.set(cause, Date.now());
    if (!isRepeat)
      logError(text.replace(/\n\s+at .*(node_modules|node:|Promise\.all).*/g, ''), options);
  };
  return logger;
}
