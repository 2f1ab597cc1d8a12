import type { Parameters } from '../channel/events.ts';

export type ListenForUncaught = (note: (error: unknown, event?: Event) => void) => () => void;

const TYPES = ['error', 'unhandledrejection'];

/**
 * In development, React 18 first lets every error reach the window, also one that a boundary then
 * handles. It throws those again that nothing handles.
 */
const isReactsEcho = () => new Error().stack?.includes('invokeGuardedCallback');

/** Calls `note` with each error and rejection that reaches the window. Returns how to stop. */
export const listenForUncaught: ListenForUncaught = (note) => {
  const listener = (event: Event) => {
    if (event.type !== 'error') note((event as PromiseRejectionEvent).reason, event);
    // An event with no error is only a notice, such as that of a ResizeObserver loop.
    else if ((event as ErrorEvent).error && !isReactsEcho())
      note((event as ErrorEvent).error, event);
  };
  for (const type of TYPES) globalThis.window?.addEventListener(type, listener);
  return () => {
    for (const type of TYPES) globalThis.window?.removeEventListener(type, listener);
  };
};

export const ignoresUncaught = (parameters: Parameters = {}): boolean =>
  parameters.test?.dangerouslyIgnoreUnhandledErrors === true;
