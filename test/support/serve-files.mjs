import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { root } from '../../scripts/run.mjs';

/** A static host on loopback. `add(dir, path)` serves a folder below a path, and returns its address. */
export async function startFileServer(headers = {}) {
  const sites = [];
  const server = createServer((request, response) => {
    const site = sites.find(({ path }) => request.url.startsWith(path));
    if (!site) return response.writeHead(404).end();
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    request.url = request.url.slice(site.path.length - 1);
    site.respond(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    add(dir, path = `/${sites.length}/`) {
      sites.push({ path, respond: sirv(dir, { dev: true }) });
      return `http://127.0.0.1:${server.address().port}${path}`;
    },
    close: () => server.close().closeAllConnections(),
  };
}

/** Serves one folder as it is, below `path`. */
export async function serveFiles(dir = root, path = '/', headers = {}) {
  const { add, close } = await startFileServer(headers);
  return { url: add(dir, path), close };
}
