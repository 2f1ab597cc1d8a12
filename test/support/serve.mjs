import { join } from 'node:path';
import { createServer } from 'vite';
import { root } from '../../scripts/run.mjs';
import { sourceAliases } from './source-aliases.mjs';

/** Serves a folder of the repository on loopback with Vite, against the package's source. */
export async function serve(dir, config = {}) {
  const server = await createServer({
    configFile: false,
    root: join(root, dir),
    cacheDir: join(root, 'node_modules/.cache/serve', dir),
    logLevel: 'warn',
    appType: 'mpa',
    resolve: { alias: sourceAliases },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
    ...config,
  });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
