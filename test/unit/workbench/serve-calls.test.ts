// @vitest-environment node
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveCalls } from '../../../server/vite/serve-calls.ts';

const calls = serveCalls({
  docgen: async (input) => input,
  explain: () => Promise.reject(new Error('the handler failed')),
});
const server = createServer((given, response) =>
  calls(given, response, () => response.writeHead(404).end()),
);
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

const INPUT = '{"file":"a","hurry":true}';

async function call(path, { method = 'POST', body = INPUT, headers } = {}) {
  const url = `http://127.0.0.1:${server.address().port}/@previewkit/${path}`;
  const sent = request(url, { method, headers, agent: false }).end(
    method === 'POST' ? body : undefined,
  );
  const [response] = await once(sent, 'response');
  return [response.statusCode, await text(response)];
}

test('a call gets its input, from a body or from the address', async () => {
  expect(await call('docgen')).toEqual([200, INPUT]);
  expect(await call('docgen?file=a&hurry', { method: 'GET' })).toEqual([200, INPUT]);
});

test("the browser's word on the origin counts, also behind a proxy", async () => {
  const headers = { origin: 'https://proxy.test', 'sec-fetch-site': 'same-origin' };
  expect(await call('docgen', { headers })).toEqual([200, INPUT]);
});

test.each([
  ['another origin', 'docgen', { headers: { origin: 'http://other.test' } }, 403, /pages/],
  ['a sandboxed frame', 'docgen', { headers: { origin: 'null' } }, 403, /pages/],
  ['another port', 'docgen', { headers: { 'sec-fetch-site': 'same-site' } }, 403, /pages/],
  ['another method', 'docgen', { method: 'PUT' }, 405, /POST/],
  ['a body that is not JSON', 'docgen', { body: '{' }, 400, /JSON/],
  ['a field of another type', 'docgen', { body: '{"file":7}' }, 400, /"file".*string/],
  ['no fields', 'docgen', { body: 'null' }, 400, /"file"/],
  ['a huge body', 'docgen', { headers: { 'content-length': 2_000_000 } }, 413, /bytes/],
  ['a handler that throws', 'explain', {}, 500, /the handler failed/],
  ['an unknown name', 'toString', {}, 404, /^$/],
])('a call with %s is refused', async (_what, path, options, status, message) => {
  expect(await call(path, options)).toEqual([status, expect.stringMatching(message)]);
});
