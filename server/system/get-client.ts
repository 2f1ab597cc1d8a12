import type { DevEnvironment, ViteDevServer } from 'vite';

/** What serves the browser's modules. Vite 5 has no environments, and the server does their work. */
export const getClient = (server: ViteDevServer): DevEnvironment =>
  server.environments?.client ?? server;
