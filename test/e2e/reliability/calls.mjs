import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { computeVersion } from '../../../features/save/file-version.ts';
import { CALL_PATH } from '../../../stories/protocol/server-calls.ts';

/** Sends a path and headers just as they are given, which `fetch` would not. */
export async function send(url, path, { body, method = body ? 'POST' : 'GET', headers } = {}) {
  const sent = request(url, { path, method, headers, agent: false }).end(body);
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, body: await text(response) };
}

export const call = (url, name, input, headers) =>
  send(url, CALL_PATH + name, { body: JSON.stringify(input), headers });

export const MCP_HEADERS = {
  'content-type': 'application/json',
  accept: 'application/json, text/event-stream',
};

/** Sends one MCP message, with no session, and resolves with its status and its answer. */
export async function askMcp(url, method, params, headers) {
  const { status, body } = await send(url, '/mcp', {
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
    headers: { ...MCP_HEADERS, ...headers },
  });
  const [last] = body.match(/\{.*\}(?=\s*$)/) ?? ['{}'];
  return { status, ...JSON.parse(last) };
}

/** The input of a `saveStory` that gives the arg `text` a new value. */
export const toSave = ({ dir }, storyId, file, after) => ({
  storyId,
  file,
  version: computeVersion(readFileSync(join(dir, file))),
  changes: JSON.stringify([{ name: 'text', before: '', after, isInherited: false, options: [] }]),
  play: '',
  imports: [],
  spies: [],
  replacesPlay: false,
  isNew: false,
  name: '',
});
