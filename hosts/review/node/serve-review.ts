import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import sirv from 'sirv';
import { hasOwnOrigin, readUrl } from '../../../server/vite/read-request.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import { ACCEPT_PATH, type AcceptCall, DATA_SCRIPT, type ReviewData } from '../review-files.ts';
import { parseDataScript, printDataScript } from './data-scripts.ts';

export interface ServeReviewOptions {
  /** A folder that `writeReview` has written. */
  dir: string;
  /** Records the choice. Calls come one at a time, and the page shows the message of an error. */
  onAccept(ids: string[], isAccepted: boolean): Promise<void>;
  /** The ids that the project's file accepts now, so that a reload also shows others' edits to it. */
  readAcceptedIds?(): Iterable<string> | Promise<Iterable<string>>;
}

export interface ReviewServer {
  url: string;
  close(): Promise<void>;
}

const MAX_ACCEPT_BYTES = 1_000_000;

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  // No other site may frame the page to catch a click on Accept, or load the report as a script.
  'content-security-policy': "default-src 'self'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
};

class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const listCauses = ({ report }: ReviewData) => report.stories.flatMap(({ causes }) => causes);

/** A name that someone else has pointed at this machine is not ours. */
const hasOwnHost = ({ headers, socket }: IncomingMessage) =>
  ['127.0.0.1', 'localhost'].some((name) => headers.host === `${name}:${socket.localPort}`);

async function readCall(request: IncomingMessage): Promise<AcceptCall> {
  const { method, headers } = request;
  if (method !== 'POST') throw new Refusal(405, 'A call is a POST.');
  if (!headers.origin || !hasOwnOrigin(request))
    throw new Refusal(403, "Only the review's own page may call it.");
  if (!(Number(headers['content-length']) <= MAX_ACCEPT_BYTES))
    throw new Refusal(413, `A call must give its length, of up to ${MAX_ACCEPT_BYTES} bytes.`);
  const { ids, isAccepted }: Record<string, unknown> = await text(request)
    .then((body) => Object(JSON.parse(body)))
    .catch(() => ({}));
  const isList = Array.isArray(ids) && ids.every((id) => typeof id === 'string');
  if (isList && typeof isAccepted === 'boolean') return { ids, isAccepted };
  throw new Refusal(400, 'A call is JSON, with a list of "ids" and a boolean "isAccepted".');
}

/** Serves a review on this machine alone, so that Accept writes the project's file at once. */
export async function serveReview(options: ServeReviewOptions): Promise<ReviewServer> {
  const { dir, onAccept, readAcceptedIds } = options;
  const serveFile = sirv(dir, { dev: true });
  const choices = new Map<string, boolean>();
  let writing: Promise<unknown> = Promise.resolve();

  // Each time, since another run may have replaced the review.
  const readData = async () => parseDataScript(await readFile(join(dir, DATA_SCRIPT), 'utf8'));

  async function readCurrentData(): Promise<ReviewData> {
    await writing;
    const data = await readData();
    let inFile: Set<string> | undefined;
    try {
      inFile = readAcceptedIds && new Set(await readAcceptedIds());
    } catch (error) {
      data.problem = (error as Error).message;
    }
    for (const cause of listCauses(data))
      cause.accepted = inFile?.has(cause.id) ?? choices.get(cause.id) ?? cause.accepted;
    return { ...data, isServed: true };
  }

  async function accept({ ids, isAccepted }: AcceptCall): Promise<void> {
    const known = new Set(listCauses(await readData()).map(({ id }) => id));
    const unknown = ids.filter((id) => !known.has(id));
    if (unknown.length)
      throw new Refusal(400, `The review has no cause ${listSome(unknown)}. Reload the page.`);
    await onAccept([...new Set(ids)], isAccepted);
    for (const id of ids) choices.set(id, isAccepted);
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!hasOwnHost(request)) throw new Refusal(403, 'The review answers only on 127.0.0.1.');
    const { path } = readUrl(request);
    if (path === `/${ACCEPT_PATH}`) {
      const call = await readCall(request);
      const done = writing.then(() => accept(call));
      writing = done.catch(() => {});
      await done;
      response.writeHead(204).end();
    } else if (path === `/${DATA_SCRIPT}`) {
      const script = printDataScript(await readCurrentData());
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    } else serveFile(request, response);
  }

  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    answer(request, response).catch((error: Error) => {
      const status = error instanceof Refusal ? error.status : 500;
      response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' });
      response.end(error.message);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      await writing;
      server.closeAllConnections();
      await closed;
    },
  };
}
