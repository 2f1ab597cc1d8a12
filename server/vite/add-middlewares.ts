import type { Connect, Plugin, ViteDevServer } from 'vite';
import { insertAfterChecks } from '../patches/insert-after-checks.ts';

/**
 * A `configureServer` hook whose middlewares come after Vite's checks of the host and the origin,
 * and after those of the project's plugins, but before Vite answers.
 */
export const addMiddlewares = (
  create: (server: ViteDevServer) => Connect.NextHandleFunction[],
): Plugin['configureServer'] => ({
  order: 'post',
  handler(server) {
    const handles = create(server);
    // Vite 7 is the first to give this hook a context, and to make its checks before it.
    if (!this?.meta?.viteVersion) return () => insertAfterChecks(server, handles);
    for (const handle of handles) server.middlewares.use(handle);
    return undefined;
  },
});
