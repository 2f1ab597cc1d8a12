import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Connect, Plugin, ViteDevServer } from 'vite';
import { addMiddlewares } from '../../server/vite/add-middlewares.ts';
import { hasOwnOrigin, readUrl } from '../../server/vite/read-request.ts';
import type { GetManifests } from '../manifests/manifests-plugin.ts';
import type { createMcpHandler } from './create-mcp-handler.ts';
import type { Workbench } from './workbench.ts';

const MCP_PATH = '/mcp';

/** Whether a page that sent the request is the server's own, or one that Vite's `server.cors` allows. */
function hasAllowedOrigin(request: IncomingMessage, response: ServerResponse): boolean {
  const allowed = response.getHeader('access-control-allow-origin');
  return hasOwnOrigin(request) || allowed === request.headers.origin || allowed === '*';
}

/** Answers at `/mcp`. The MCP library loads on the first request. */
function serveMcp(
  getManifests: GetManifests,
  getWorkbench: () => Promise<Workbench | undefined>,
): Connect.NextHandleFunction {
  const handlers = new Map<boolean, Promise<ReturnType<typeof createMcpHandler>>>();
  const create = async (isOwn: boolean) =>
    (await import('./create-mcp-handler.ts')).createMcpHandler(
      getManifests,
      isOwn ? await getWorkbench() : undefined,
    );
  return (request, response, next) => {
    if (readUrl(request).path !== MCP_PATH) return next();
    const refuse = (status: number, message: string, headers?: object) => {
      response.writeHead(status, { 'content-type': 'text/plain', ...headers }).end(message);
    };
    if (!hasAllowedOrigin(request, response))
      return refuse(403, "This origin is not allowed. Vite's `server.cors` lists those that are.");
    // A GET would open a stream for notifications, and there are none.
    if (request.method !== 'POST' && request.method !== 'DELETE')
      return refuse(405, 'This is an MCP server. Give its address to an MCP client.', {
        allow: 'POST, DELETE',
      });
    // Another origin's page may read the docs, but may not have the project's code run.
    const isOwn = hasOwnOrigin(request);
    const handler = handlers.get(isOwn) ?? create(isOwn);
    handlers.set(isOwn, handler);
    handler.then((handle) => handle(request, response)).catch(next);
  };
}

export const mcpPlugin = (
  getManifests: GetManifests,
  getWorkbench: (server: ViteDevServer) => Promise<Workbench | undefined>,
): Plugin => ({
  name: 'previewkit:mcp',
  configureServer: addMiddlewares((server) => [serveMcp(getManifests, () => getWorkbench(server))]),
});
