import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { HttpTransport } from '@tmcp/transport-http';
import { getPerRequestProtocolVersions, UNSUPPORTED_PROTOCOL_VERSION } from 'tmcp';
import { createMcpServer } from './create-mcp-server.ts';

const INVALID_REQUEST = {
  jsonrpc: '2.0',
  id: null,
  error: { code: -32600, message: 'The message is not valid MCP.' },
};

/** Those that open a session, whose header the library does not check, and those that need none. */
const VERSIONS = [
  '2024-11-05',
  '2025-03-26',
  '2025-06-18',
  '2025-11-25',
  ...getPerRequestProtocolVersions(),
];

const describeVersion = (requested: string) => ({
  ...INVALID_REQUEST,
  error: {
    code: UNSUPPORTED_PROTOCOL_VERSION,
    message: `The protocol version ${requested} is not supported.`,
    data: { supported: VERSIONS, requested },
  },
});

function toRequest(request: IncomingMessage, response: ServerResponse): Request {
  // A client that hangs up ends the work that it asked for.
  const hangUp = new AbortController();
  response.once('close', () => hangUp.abort());
  // HTTP/2 adds names that start with a colon, which `Headers` refuses.
  const headers = Object.entries(request.headers)
    .filter(([name]) => !name.startsWith(':'))
    .map(([name, value]): [string, string] => [name, String(value)]);
  // The DOM's types, which the build has too, know neither Node's streams nor `duplex`.
  const init: object = {
    method: request.method,
    headers,
    body: Readable.toWeb(request),
    duplex: 'half',
    signal: hangUp.signal,
  };
  return new Request('http://localhost/', init);
}

/** Answers MCP over HTTP. The caller has checked the request's host and origin. */
export function createMcpHandler(...sources: Parameters<typeof createMcpServer>) {
  const server = createMcpServer(...sources);
  const transport = new HttpTransport(server, {
    path: null,
    allowedOrigins: true,
    disableSse: true,
  });
  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const version = request.headers['mcp-protocol-version']?.toString();
    if (version !== undefined && !VERSIONS.includes(version)) {
      response.writeHead(400, { 'content-type': 'application/json' });
      response.end(JSON.stringify(describeVersion(version)));
      return;
    }
    const result = (await transport.respond(toRequest(request, response))) as Response;
    response.statusCode = result.status;
    response.setHeaders(result.headers);
    try {
      for await (const chunk of result.body ?? []) {
        if (response.destroyed) break;
        response.write(chunk);
      }
      response.end();
    } catch {
      // The library fails its stream for a message of the wrong shape, such as `"params": 1`.
      if (!response.headersSent) response.writeHead(400, { 'content-type': 'application/json' });
      response.end(JSON.stringify(INVALID_REQUEST));
    }
  };
}
