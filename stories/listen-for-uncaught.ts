import { getSharedState } from '../addons/api/shared-state.ts';
import type { Parameters } from '../channel/events.ts';

export type ListenForUncaught = (note: (error: unknown, event?: Event) => void) => () => void;

/** @internal */
declare module '../addons/api/shared-state.ts' {
  interface SharedStates {
    'expected-errors': Set<(error: unknown) => unknown>;
  }
}

const getExpected = () => getSharedState('expected-errors', () => new Set());

/** Declares errors that a framework throws on purpose and takes itself, so that they fail no story. */
export const expectUncaught = (isExpected: (error: unknown) => unknown): void =>
  void getExpected().add(isExpected);

const TYPES = ['error', 'unhandledrejection'];

/**
 * In development, React 18 first lets every error reach the window, also one that a boundary then
 * handles. It throws those again that nothing handles.
 */
const isReactsEcho = () => new Error().stack?.includes('invokeGuardedCallback');

/** Calls `note` with each error and rejection that reaches the window. Returns how to stop. */
export const listenForAnyUncaught: ListenForUncaught = (note) => {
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

/** The same, without those that are expected. */
export const listenForUncaught: ListenForUncaught = (note) =>
  listenForAnyUncaught((error, event) => {
    if (![...getExpected()].some((isExpected) => isExpected(error))) note(error, event);
  });

export const ignoresUncaught = (parameters: Parameters = {}): boolean =>
  parameters.test?.dangerouslyIgnoreUnhandledErrors === true;
