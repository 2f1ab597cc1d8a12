import type { ErrorReport } from '../../channel/events.ts';

function describe(value: unknown): string {
  try {
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    return 'An object that is not an Error was thrown. The console shows it.';
  }
}

/** Whatever was thrown, in a form that crosses the channel. */
export function toErrorReport(error: unknown): ErrorReport {
  const { name, message, stack } = Object(error) as Partial<Error>;
  return typeof message === 'string'
    ? { name: name ?? 'Error', message, stack }
    : { name: 'Error', message: describe(error) };
}
