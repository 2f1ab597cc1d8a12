import type { IncomingMessage } from 'node:http';

/** The path as it was sent. `new URL` would resolve its dots, and take `//a` for a host. */
export function readUrl({ url = '' }: IncomingMessage): { path: string; query: URLSearchParams } {
  const [path = '', search] = url.split(/\?(.*)/);
  return { path, query: new URLSearchParams(search) };
}

/** Whether a request names no origin, or that of the host which it was sent to. */
export function hasOwnOrigin({ headers }: IncomingMessage): boolean {
  const { origin, host = headers[':authority'] } = headers;
  return !origin || (URL.canParse(origin) && new URL(origin).host === host);
}
