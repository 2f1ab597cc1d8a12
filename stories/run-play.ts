import type { PlayContext, PlayFunction } from './annotations.ts';
import {
  ignoresUncaught,
  type ListenForUncaught,
  listenForUncaught,
} from './listen-for-uncaught.ts';
import { waitForRejections } from './next-turn.ts';
import { toErrorReport } from './to-error-report.ts';

function describe(error: unknown): string {
  const { name, message } = toErrorReport(error);
  return `${name}: ${message}`;
}

/**
 * Runs a play function, and also rejects if an error reaches the window meanwhile, as one from an
 * event handler does. `parameters.test.dangerouslyIgnoreUnhandledErrors` turns that off.
 */
export async function runPlay(
  play: PlayFunction,
  context: PlayContext,
  listen: ListenForUncaught = listenForUncaught,
): Promise<void> {
  const { parameters, abortSignal } = context;
  const unhandled: unknown[] = [];
  // Also where they are ignored: a test runner leaves a window's errors to whoever listens.
  const stop = listen((error) => unhandled.push(error));
  abortSignal.addEventListener('abort', stop);
  const thrown: unknown[] = [];
  try {
    await play(context);
  } catch (error) {
    thrown.push(error);
  }
  await waitForRejections();
  abortSignal.removeEventListener('abort', stop);
  stop();

  if (unhandled.length && !ignoresUncaught(parameters)) {
    const lines = [
      'previewkit: an error was not handled while play ran.',
      ...new Set(unhandled.map(describe)),
      ...thrown.map((error) => `play itself threw ${describe(error)}`),
    ];
    throw new Error(lines.join('\n'), { cause: unhandled[0] });
  }
  if (thrown.length) throw thrown[0];
}
