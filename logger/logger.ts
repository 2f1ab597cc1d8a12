export type LogLevel = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'silent';
export type LogType = Exclude<LogLevel, 'silent'> | 'log';
export type Log = (...args: unknown[]) => void;

/** From most to least talkative. `log` is a method and no level: only `silent` stops it. */
const ORDER = ['trace', 'debug', 'info', 'warn', 'error', 'log', 'silent'];

/** Builds an object with one function for each console method. */
export const forEachType = (create: (type: LogType) => Log) =>
  Object.fromEntries(ORDER.slice(0, -1).map((type) => [type, create(type as LogType)])) as Record<
    LogType,
    Log
  >;

/** Whether `globalThis.LOGLEVEL` lets this method print. Unset or unknown means `info`. */
export function isEnabled(type: LogType): boolean {
  const level = String((globalThis as { LOGLEVEL?: unknown }).LOGLEVEL).toLowerCase();
  return (
    ORDER.indexOf(type) >= ORDER.indexOf(ORDER.includes(level) && level !== 'log' ? level : 'info')
  );
}

/** The console's methods, filtered by `globalThis.LOGLEVEL` at each call. */
export const logger = /* @__PURE__ */ forEachType((type) => (...args) => {
  if (isEnabled(type)) globalThis.console?.[type]?.(...args);
});
