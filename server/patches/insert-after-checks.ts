import type { Connect, ViteDevServer } from 'vite';
import { brokenAssumption } from './broken-assumption.ts';

/** The first of Vite's middlewares that answer a request. */
const ANSWERING = [
  'viteCachedTransformMiddleware',
  'viteProxyMiddleware',
  'viteTransformMiddleware',
];

/** It is absent where every host is allowed. */
const HOST_CHECK = /^(viteHostCheck|hostValidation)Middleware/;

/** Vite 5 and 6 would run a plugin's middleware before their checks of the host and the origin, or after they answer. */
export function insertAfterChecks(
  { middlewares }: ViteDevServer,
  handles: Connect.NextHandleFunction[],
) {
  const { stack } = middlewares;
  const names = stack.map(({ handle }) => String(typeof handle === 'function' && handle.name));
  const place = names.findIndex((name) => ANSWERING.includes(name));
  if (place < 0 || names.slice(place).some((name) => HOST_CHECK.test(name))) {
    throw brokenAssumption(
      'Vite',
      "its middlewares have other names, so our routes could answer before it has checked a request's host",
    );
  }
  stack.splice(place, 0, ...handles.map((handle) => ({ route: '', handle })));
}
