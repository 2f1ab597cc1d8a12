import type { PlayContext, PlayFunction } from './annotations.ts';
import { nextTurn } from './next-turn.ts';
import { toErrorReport } from './to-error-report.ts';

function describe(error: unknown): string {
  const { name, message } = toErrorReport(error);
  return `${name}: ${message}`;
}

/**
 * Runs a play function, and also rejects if an error reaches the window meanwhile, as one from an
 * event handler does. `parameters.test.dangerouslyIgnoreUnhandledErrors` turns that off.
 */
export async function runPlay(play: PlayFunction, context: PlayContext): Promise<void> {
  const { parameters, abortSignal } = context;
  const unhandled: unknown[] = [];
  const note = (event: Event) => {
    // An event with no error is only a notice, such as that of a ResizeObserver loop.
    const error = (event as ErrorEvent).error ?? (event as PromiseRejectionEvent).reason;
    if (error) unhandled.push(error);
  };
  const change = (method: 'addEventListener' | 'removeEventListener') => {
    for (const type of ['error', 'unhandledrejection']) globalThis.window?.[method](type, note);
    abortSignal[method]('abort', stop);
  };
  const stop = () => change('removeEventListener');

  // Also where they are ignored: a test runner leaves a window's errors to whoever listens.
  change('addEventListener');
  const thrown: unknown[] = [];
  try {
    await play(context);
  } catch (error) {
    thrown.push(error);
  }
  // A browser reports a rejection in a task of its own, which may come after the first timer.
  await nextTurn();
  await nextTurn();
  stop();

  if (unhandled.length && parameters.test?.dangerouslyIgnoreUnhandledErrors !== true) {
    const lines = [
      'previewkit: an error was not handled while play ran.',
      ...new Set(unhandled.map(describe)),
      ...thrown.map((error) => `play itself threw ${describe(error)}`),
    ];
    throw new Error(lines.join('\n'), { cause: unhandled[0] });
  }
  if (thrown.length) throw thrown[0];
}
