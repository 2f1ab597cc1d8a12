/** How much is printed. Set it in `globalThis.LOGLEVEL`. */
export type LogLevel = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'silent';
/** The console methods that the logger has. */
export type LogType = Exclude<LogLevel, 'silent'> | 'log';
export type Log = (...args: unknown[]) => void;

/** From least to most important. `log` is last, so that only `silent` stops it. */
const TYPES: LogType[] = ['trace', 'debug', 'info', 'warn', 'error', 'log'];
const LEVELS: LogLevel[] = ['trace', 'debug', 'info', 'warn', 'error', 'silent'];

/** Builds an object with one function for each console method. */
export function forEachType(create: (type: LogType) => Log): Record<LogType, Log> {
  return Object.fromEntries(TYPES.map((type) => [type, create(type)])) as Record<LogType, Log>;
}

/** The level in `globalThis.LOGLEVEL`. Unset or unknown means `info`. */
function getLevel(): LogLevel {
  const given = String((globalThis as { LOGLEVEL?: unknown }).LOGLEVEL).toLowerCase();
  return LEVELS.find((level) => level === given) ?? 'info';
}

/** Whether the current level lets this method print. */
export function isEnabled(type: LogType): boolean {
  const level = getLevel();
  return level !== 'silent' && TYPES.indexOf(type) >= TYPES.indexOf(level);
}

/**
 * The console's methods, filtered by `globalThis.LOGLEVEL` at each call.
 * @example
 * logger.warn('The theme is missing.');
 * logger.debug('This prints only when LOGLEVEL is "debug" or "trace".');
 */
export const logger = /* @__PURE__ */ forEachType((type) => (...args) => {
  if (!isEnabled(type)) return;
  // The Actions panel listens here.
  Reflect.get(globalThis, Symbol.for('previewkit.logged'))?.(type, args);
  globalThis.console?.[type]?.(...args);
});
