import type { ReactNode } from 'react';
import { createMiddleware } from './start-functions.ts';
import { fetch } from './start-server.ts';

// Stands in for `@tanstack/react-start` and its server modules.

export { notFound } from '@tanstack/react-router';
export { Link, Navigate } from './links.tsx';
export * from './start-functions.ts';
// Their names before Start 1.132.
export {
  createClientOnlyFn as clientOnly,
  createServerOnlyFn as serverOnly,
} from './start-functions.ts';
export * from './start-request.ts';
export * from './start-server.ts';

export const createCsrfMiddleware = createMiddleware;
export const createStart = (getOptions: () => unknown) => ({ getOptions, createMiddleware });
export const getRouterInstance = (): unknown => Reflect.get(globalThis, '__TSR_ROUTER__');
export const Hydrate = ({ children }: { children?: ReactNode }): ReactNode => children;
export const json = (data: unknown, init?: ResponseInit): Response => Response.json(data, init);
export const mergeHeaders = (...all: (HeadersInit | undefined)[]): Headers =>
  new Headers(all.flatMap((headers) => [...new Headers(headers)]));

export default { fetch };
