import type { Connect } from 'vite';
import { PAGE_DATA_DIR } from '../../stories/protocol/catalog.ts';
import { readUrl } from './read-request.ts';

export type Route = (query: URLSearchParams, path: string) => Promise<[type: string, body: string]>;

export const json = (value: unknown): [string, string] => [
  'application/json',
  JSON.stringify(value),
];

export const serveRoutes =
  (routes: Map<string, Route>, headers: object): Connect.NextHandleFunction =>
  (request, response, next) => {
    const { path, query } = readUrl(request);
    const route = routes.get(path.startsWith(`/${PAGE_DATA_DIR}`) ? `/${PAGE_DATA_DIR}` : path);
    if (!route || query.has('html-proxy')) return next();
    route(query, path).then(([type, body]) => {
      const own = { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' };
      for (const [name, value] of Object.entries({ ...headers, ...own }))
        response.setHeader(name, value);
      response.end(body);
    }, next);
  };
