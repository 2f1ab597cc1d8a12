import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { HttpTransport } from '@tmcp/transport-http';
import type { UserValue } from '../../../../channel/events.ts';
import { createMcpServer } from './create-mcp-server.ts';
import type { Manifests } from './types.ts';

function toRequest(request: IncomingMessage): Request {
  // HTTP/2 adds names that start with a colon, which `Headers` refuses.
  const headers = Object.entries(request.headers)
    .filter(([name]) => !name.startsWith(':'))
    .map(([name, value]): [string, string] => [name, String(value)]);
  const init = { method: request.method, headers, body: Readable.toWeb(request), duplex: 'half' };
  return new Request('http://localhost/', init as UserValue);
}

/** Answers MCP over HTTP. The caller has checked the request's host and origin. */
export function createMcpHandler(getManifests: () => Promise<Manifests>) {
  const server = createMcpServer(getManifests);
  const transport = new HttpTransport(server, {
    path: null,
    allowedOrigins: true,
    disableSse: true,
  });
  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const result = (await transport.respond(toRequest(request))) as Response;
    response.writeHead(result.status, Object.fromEntries(result.headers));
    // It fails when the client has left, and then nobody is there to be told.
    await pipeline((result.body as UserValue) ?? [], response).catch(() => {});
  };
}
