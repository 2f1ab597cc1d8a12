import type { Connect, ViteDevServer } from 'vite';
import { UserError } from '../system/user-error.ts';

/** The first of Vite's middlewares that answer a request. */
const ANSWERING = [
  'viteCachedTransformMiddleware',
  'viteProxyMiddleware',
  'viteTransformMiddleware',
];

/** In Vite 5 and 6, and in later ones. It is absent where every host is allowed. */
const HOST_CHECK = /^(viteHostCheck|hostValidation)Middleware/;

/** Vite 5 and 6 would run a plugin's middleware before their checks of the host and the origin. */
export function insertAfterChecks(
  { middlewares }: ViteDevServer,
  handles: Connect.NextHandleFunction[],
) {
  const { stack } = middlewares;
  const names = stack.map(({ handle }) => String(Object(handle).name));
  const place = names.findIndex((name) => ANSWERING.includes(name));
  if (place < 0 || names.slice(place).some((name) => HOST_CHECK.test(name))) {
    throw new UserError(
      "this Vite's middlewares are not the ones that previewkit knows, so its routes could answer before Vite has checked a request's host. Upgrade previewkit, or use a Vite that it supports.",
    );
  }
  stack.splice(place, 0, ...handles.map((handle) => ({ route: '', handle })));
}
