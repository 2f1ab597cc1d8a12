import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HttpServer } from 'vite';

/** For a browser to open. */
const FIRST_REQUEST_MS = 1500;
/** Longer than a loading page takes between two requests. */
const PAUSE_MS = 800;
const LATEST_MS = 10_000;

/**
 * Calls `run` once, when the first page has loaded or none has come, unless the server closes first.
 * A second frame or a tool's call does not wait for that, since it may follow an edit.
 */
export function whenQuiet(server: HttpServer, run: () => void): void {
  let open = 0;
  let frames = 0;
  let isOver = false;
  let pause: NodeJS.Timeout | undefined;
  let latest: NodeJS.Timeout | undefined;
  const stop = () => {
    isOver = true;
    clearTimeout(pause);
    clearTimeout(latest);
    server.off('request', onRequest);
  };
  const finish = () => {
    stop();
    run();
  };
  const onRequest = ({ method, headers }: IncomingMessage, response: ServerResponse) => {
    // Only a browser says what a request is for.
    const use = headers['sec-fetch-dest'];
    if (use === 'iframe' ? ++frames > 1 : !use && method === 'POST') return finish();
    if (use !== 'script') return;
    open++;
    clearTimeout(pause);
    response.once('close', () => {
      if (--open === 0 && !isOver) pause = setTimeout(finish, PAUSE_MS);
    });
  };
  server.prependListener('request', onRequest);
  server.once('close', stop);
  server.once('listening', () => {
    pause = setTimeout(finish, FIRST_REQUEST_MS);
    latest = setTimeout(finish, LATEST_MS);
  });
}
