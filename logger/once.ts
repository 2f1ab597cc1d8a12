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

/** Prints a message one time, keyed by the first argument. `once.clear()` forgets them all. */
export const once = /* @__PURE__ */ Object.assign(
  (type: LogType) => printOnce(type),
  /* @__PURE__ */ forEachType(printOnce),
  { clear: () => printed.clear() },
);

/** Warns one time. */
export const deprecate = /* @__PURE__ */ printOnce('warn');
