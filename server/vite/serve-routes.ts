import type { Connect, ViteDevServer } from 'vite';
import { PAGE_DATA_DIR } from '../../stories/protocol/catalog.ts';
import { UserError } from '../system/user-error.ts';

export type Route = (query: URLSearchParams, path: string) => Promise<[type: string, body: string]>;

export const json = (value: unknown): [string, string] => [
  'application/json',
  JSON.stringify(value),
];

export const serveRoutes =
  (routes: Map<string, Route>, headers: object): Connect.NextHandleFunction =>
  (request, response, next) => {
    const [path = '', query] = (request.url ?? '').split(/\?(.*)/);
    const route = routes.get(path.startsWith(`/${PAGE_DATA_DIR}`) ? `/${PAGE_DATA_DIR}` : path);
    if (!route || /html-proxy/.test(query ?? '')) return next();
    route(new URLSearchParams(query), path).then(([type, body]) => {
      const own = { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' };
      for (const [name, value] of Object.entries({ ...headers, ...own }))
        response.setHeader(name, value);
      response.end(body);
    }, next);
  };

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
