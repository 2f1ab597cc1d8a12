import { forEachType, isEnabled, type Log, type LogType, logger } from './logger.ts';

const printed = new Set<unknown>();

const printOnce =
  (type: LogType): Log =>
  (...args) => {
    // A message that the level hides is not used up: it prints once the level allows it.
    if (printed.has(args[0]) || !isEnabled(type)) return;
    printed.add(args[0]);
    logger[type](...args);
  };

/**
 * Prints a message one time. Two messages are the same when their first arguments are.
 * @example
 * once.warn('The theme is missing.');
 * once.warn('The theme is missing.'); // Prints nothing.
 */
export const once = /* @__PURE__ */ Object.assign(
  (type: LogType) => printOnce(type),
  /* @__PURE__ */ forEachType(printOnce),
  {
    /** Forgets what was printed, so that each message can print again. */
    clear: () => printed.clear(),
  },
);

/**
 * Warns one time, as `once.warn` does.
 * @example
 * deprecate('`size` is deprecated. Use `scale`.');
 */
export const deprecate = /* @__PURE__ */ printOnce('warn');
