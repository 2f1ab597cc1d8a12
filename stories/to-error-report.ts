import type { ErrorReport } from '../channel/events.ts';
import { stripColors } from './strip-colors.ts';

function describe(value: unknown): string {
  // As from a script or a picture that failed to load. Its JSON says nothing.
  if (value instanceof Event) return `The event "${value.type}" of ${value.target} was thrown.`;
  return (typeof value === 'object' && JSON.stringify(value)) || String(value);
}

/** Whatever was thrown, in a form that crosses the channel. */
export function toErrorReport(error: unknown): ErrorReport {
  try {
    const { name, message, stack } = Object(error) as Record<string, unknown>;
    if (typeof message !== 'string') return { name: 'Error', message: describe(error) };
    return {
      name: typeof name === 'string' ? name : 'Error',
      message: stripColors(message),
      stack: typeof stack === 'string' ? stripColors(stack) : undefined,
    };
  } catch {
    return {
      name: 'Error',
      message: 'An object that is not an Error was thrown. The console shows it.',
    };
  }
}

export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : Object.assign(new Error(), toErrorReport(thrown));
