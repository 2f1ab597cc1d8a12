import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** A loopback server. `add(dir)` serves one more folder, and returns its address. */
export async function serveFolders() {
  const folders = [];
  const server = createServer(async (request, response) => {
    try {
      // The URL parser has resolved every `..`, so the path stays inside its folder.
      const [, index, ...parts] = new URL(request.url, 'http://localhost').pathname.split('/');
      const file = join(folders[index], parts.join('/') || 'index.html');
      const body = await readFile(file);
      response.writeHead(200, {
        'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'require-corp',
      });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    add: (dir) => `http://127.0.0.1:${server.address().port}/${folders.push(dir) - 1}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
