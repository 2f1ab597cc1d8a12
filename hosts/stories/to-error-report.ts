import type { ErrorReport } from '../../channel/events.ts';

/** Whatever was thrown, in a form that crosses the channel. */
export function toErrorReport(error: unknown): ErrorReport {
  const { name, message, stack } = Object(error) as Partial<Error>;
  return typeof message === 'string'
    ? { name: name ?? 'Error', message, stack }
    : { name: 'Error', message: String(error) };
}
