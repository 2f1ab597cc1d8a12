import type { A11ySettings } from '../types.ts';

const MODES: unknown[] = ['off', 'todo', 'error'];

/** Throws on settings that would otherwise check less than they seem to. */
export function assertSettings(settings: A11ySettings = {}): void {
  if (typeof settings !== 'object')
    throw new TypeError(
      `\`parameters.a11y\` must be an object, but is ${JSON.stringify(settings)}.`,
    );
  if (settings?.test != null && !MODES.includes(settings.test)) {
    throw new TypeError(
      `\`parameters.a11y.test\` must be 'error', 'todo' or 'off', but is ${JSON.stringify(settings.test)}.`,
    );
  }
}
