import { isRedirect, useRouter } from '@tanstack/react-router';
import type { Mock, Procedure } from '@vitest/spy';
import { useCallback } from 'react';
import { createLoggedSpy, createSpy } from '../../../stories/framework-spies.ts';

interface ServerFnBuilder {
  (options?: object): ServerFnBuilder;
  middleware(list?: unknown): ServerFnBuilder;
  inputValidator(validator?: unknown): ServerFnBuilder;
  validator(validator?: unknown): ServerFnBuilder;
  handler(handler?: unknown): Mock<(options?: unknown) => Promise<unknown>>;
}

/** The Vite plugin leaves a function's name where its server code was. */
const readName = (given: unknown, fallback: string) =>
  typeof given === 'string' ? given : fallback;

/**
 * Ends in a spy that resolves with nothing, until a story gives it a result. Its calls are logged.
 * @example
 * mocked(getPlant).mockResolvedValue({ name: 'Fern' });
 */
export const createServerFn: ServerFnBuilder = Object.assign(() => createServerFn, {
  middleware: () => createServerFn,
  inputValidator: () => createServerFn,
  validator: () => createServerFn,
  handler: (name?: unknown) => createLoggedSpy(readName(name, 'serverFn'), async () => undefined),
});

/**
 * Calls a server function, and follows a redirect that it throws or returns.
 * @example
 * const save = useServerFn(savePlant);
 */
export function useServerFn<Fn extends Procedure>(serverFn: Fn) {
  const router = useRouter();
  return useCallback(
    async (...args: Parameters<Fn>) => {
      try {
        const result = await serverFn(...args);
        if (!isRedirect(result)) return result;
        throw result;
      } catch (error) {
        if (isRedirect(error)) return router.navigate(error.options);
        throw error;
      }
    },
    [router, serverFn],
  );
}

/**
 * Gives a spy that returns nothing.
 * @example
 * mocked(readSecret).mockReturnValue('test');
 */
export const createServerOnlyFn = (name?: unknown): Mock =>
  createSpy(readName(name, 'serverOnlyFn'));

/**
 * Gives a spy around the function.
 * @example
 * const readTheme = createClientOnlyFn(() => localStorage.theme);
 */
export const createClientOnlyFn = <Fn extends Procedure>(run: Fn): Mock<Fn> =>
  createSpy('clientOnlyFn', run);

interface IsomorphicFn extends Mock {
  server(run?: unknown): IsomorphicFn;
  client(run: Procedure): IsomorphicFn;
}

/**
 * Gives a spy around the function's client side.
 * @example
 * const getHost = createIsomorphicFn().client(() => location.host);
 */
export function createIsomorphicFn(onClient?: Procedure): IsomorphicFn {
  const spy: IsomorphicFn = Object.assign(createSpy('isomorphicFn', onClient), {
    server: () => spy,
    client: createIsomorphicFn,
  });
  return spy;
}

type MiddlewareStep = 'middleware' | 'inputValidator' | 'validator' | 'client' | 'server';

interface Middleware extends Record<MiddlewareStep, (given?: unknown) => Middleware> {
  options: object;
}

/**
 * Takes every call of Start's own builder. The middleware never runs.
 * @example
 * const logged = createMiddleware().server(({ next }) => next());
 */
export function createMiddleware(options: object = {}): Middleware {
  const same = () => middleware;
  const middleware: Middleware = {
    options,
    middleware: same,
    inputValidator: same,
    validator: same,
    client: same,
    server: same,
  };
  return middleware;
}
