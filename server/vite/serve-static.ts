import { statSync } from 'node:fs';
import type { OutgoingHttpHeaders } from 'node:http';
import { basename, dirname } from 'node:path';
import sirv from 'sirv';
import type { Connect } from 'vite';
import type { StaticDir } from '../project/static-dirs.ts';
import { readUrl } from './read-request.ts';

/** Serves one entry of `staticDirs`, and passes on every request that it has no file for. */
export function serveStatic(
  { from, to }: StaticDir,
  headers: OutgoingHttpHeaders,
): Connect.NextHandleFunction {
  const isFile = statSync(from).isFile();
  const serve = sirv(isFile ? dirname(from) : from, {
    dev: true,
    etag: true,
    extensions: [],
    setHeaders(response) {
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value ?? '');
    },
  });
  const prefix = encodeURI(to).replace(/\/$/, '');
  return (request, response, next) => {
    const { url = '/' } = request;
    const { path } = readUrl(request);
    if (isFile ? path !== prefix : !path.startsWith(`${prefix}/`)) return next();
    // An import of a file in a static folder needs the module that Vite makes of it.
    if (/[?&](import|raw|url)\b/.test(url)) return next();
    request.url = isFile ? `/${encodeURI(basename(from))}` : url.slice(prefix.length);
    serve(request, response, () => {
      request.url = url;
      next();
    });
  };
}
