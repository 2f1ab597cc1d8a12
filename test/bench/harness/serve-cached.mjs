import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** Serves a built site. The benchmark's own server forbids caching, which slows many page loads. */
export async function serveCached(dir) {
  const server = createServer(sirv(dir, { maxAge: 3600, immutable: true, etag: true }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
