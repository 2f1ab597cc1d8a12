import { createServer } from 'node:http';
import sirv from 'sirv';
import { root } from '../../scripts/run.mjs';

/** Serves a folder as it is, on loopback. */
export async function serveFiles(dir = root) {
  const server = createServer(sirv(dir, { dev: true }));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
