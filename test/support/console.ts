import { onTestFinished, vi } from 'vitest';

/** Silences one console method for the running test, and returns its spy. */
export function spyOnConsole(method: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'log') {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}
