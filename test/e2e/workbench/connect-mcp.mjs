/**
 * Opens an MCP session over HTTP, and returns a function that calls a tool and gives its text.
 * @param send Takes a `Request` and resolves with its `Response`, as `fetch` does.
 */
export async function connectMcp(url, send = fetch) {
  const headers = {
    'content-type': 'application/json',
    accept: 'application/json, text/event-stream',
  };
  let lastId = 0;
  const ask = async (method, params) => {
    const body = JSON.stringify({ jsonrpc: '2.0', id: ++lastId, method, params });
    const response = await send(new Request(url, { method: 'POST', headers, body }));
    headers['mcp-session-id'] ??= response.headers.get('mcp-session-id');
    const text = await response.text();
    const { result, error } = JSON.parse(/^data: (.*)/m.exec(text)?.[1] ?? text);
    if (error) throw new Error(error.message);
    return result;
  };
  const clientInfo = { name: 'test', version: '1' };
  await ask('initialize', { protocolVersion: '2025-06-18', capabilities: {}, clientInfo });
  return async (name, input) => {
    const { content, isError } = await ask('tools/call', { name, arguments: input });
    return `${isError ? 'Refused: ' : ''}${content[0].text}`;
  };
}
