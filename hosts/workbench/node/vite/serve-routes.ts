import type { Connect, ViteDevServer } from 'vite';
import { PAGE_DATA_DIR } from '../../protocol.ts';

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

/** Vite 5 and 6 would run a plugin's middleware before their checks of the host and the origin. */
export function insertAfterChecks(
  { middlewares }: ViteDevServer,
  handles: Connect.NextHandleFunction[],
) {
  const { stack } = middlewares;
  const place = stack.findIndex(({ handle }) => ANSWERING.includes(Object(handle).name));
  stack.splice(Math.max(place, 0), 0, ...handles.map((handle) => ({ route: '', handle })));
}
