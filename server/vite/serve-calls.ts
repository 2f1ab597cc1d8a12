import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Connect } from 'vite';
import {
  CALL_PATH,
  type CallInput,
  type CallName,
  type CallResult,
} from '../../stories/protocol/server-calls.ts';
import { UserError } from '../system/user-error.ts';
import { hasOwnOrigin, readUrl } from './read-request.ts';

export type CallHandlers = {
  [Name in CallName]?: (input: CallInput<Name>) => Promise<CallResult<Name>>;
};

const CHECKS = {
  string: (value: unknown) => typeof value === 'string',
  boolean: (value: unknown) => typeof value === 'boolean',
  number: Number.isFinite,
  'list of strings': (value: unknown) =>
    Array.isArray(value) && value.every((each) => typeof each === 'string'),
};

type Fields = Record<string, keyof typeof CHECKS>;
/** An input of any other type does not compile, since nothing here would check it. */
type NameOf<Type> = Type extends string
  ? 'string'
  : Type extends boolean
    ? 'boolean'
    : Type extends number
      ? 'number'
      : Type extends string[]
        ? 'list of strings'
        : never;
type FieldsOf<Input> = { [Key in keyof Input]: NameOf<Input[Key]> };

export const FIELDS: { [Name in CallName]: FieldsOf<CallInput<Name>> } = {
  traceCallers: { callers: 'list of strings' },
  locateTag: {
    file: 'string',
    tag: 'string',
    isComponent: 'boolean',
    classes: 'list of strings',
    line: 'number',
    column: 'number',
  },
  openInEditor: { file: 'string', line: 'number', column: 'number' },
  explain: { file: 'string' },
  docgen: { file: 'string', hurry: 'boolean' },
  wholeDocgen: { file: 'string' },
  affected: { mayRetry: 'boolean' },
  saveStory: {
    storyId: 'string',
    file: 'string',
    version: 'string',
    changes: 'string',
    play: 'string',
    imports: 'list of strings',
    spies: 'list of strings',
    replacesPlay: 'boolean',
    isNew: 'boolean',
    name: 'string',
  },
  inspect: {
    projectKey: 'string',
    storyId: 'string',
    args: 'string',
    globals: 'string',
    selector: 'string',
  },
  startTests: { storyIds: 'list of strings' },
  stopTests: {},
  watchTests: { isOn: 'boolean' },
};

/** These change nothing, so they also answer a GET with the input as its query. */
const READ_ONLY: CallName[] = ['explain', 'docgen'];

const MAX_CALL_BYTES = 1_000_000;

export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** A `UserError` is about what was asked for, such as a story that is not there. */
export const getStatus = (error: Error): number =>
  error instanceof Refusal ? error.status : error instanceof UserError ? 400 : 500;

/** The browser's own word comes first, since a proxy may have changed the host. */
export function isFromOwnPage(request: IncomingMessage): boolean {
  const site = request.headers['sec-fetch-site'];
  return site ? site === 'same-origin' || site === 'none' : hasOwnOrigin(request);
}

const readQuery = (query: URLSearchParams, fields: Fields) =>
  Object.fromEntries(
    Object.entries(fields).map(([key, type]) => [
      key,
      type === 'boolean' ? query.has(key) : (query.get(key) ?? ''),
    ]),
  );

async function readBody(request: IncomingMessage, fields: Fields): Promise<object> {
  if (request.method !== 'POST') throw new Refusal(405, 'A call is a POST.');
  if (!(Number(request.headers['content-length']) <= MAX_CALL_BYTES))
    throw new Refusal(413, `A call must give its length, of up to ${MAX_CALL_BYTES} bytes.`);
  const input: Record<string, unknown> = await text(request)
    .then((body) => Object(JSON.parse(body)))
    .catch(() => Promise.reject(new Refusal(400, 'The body of a call must be JSON.')));
  for (const [key, type] of Object.entries(fields))
    if (!CHECKS[type](input[key])) throw new Refusal(400, `"${key}" must be a ${type}.`);
  return input;
}

/** Answers these calls, for the server's own pages alone. It belongs behind Vite's check of the host. */
export function serveCalls(handlers: CallHandlers): Connect.NextHandleFunction {
  const names = Object.keys(handlers) as CallName[];

  async function answer<Name extends CallName>(name: Name, request: IncomingMessage) {
    if (!isFromOwnPage(request)) throw new Refusal(403, "Only this server's pages may call it.");
    const input =
      request.method === 'GET' && READ_ONLY.includes(name)
        ? readQuery(readUrl(request).query, FIELDS[name])
        : await readBody(request, FIELDS[name]);
    return handlers[name]?.(input as CallInput<Name>);
  }

  return (request, response, next) => {
    const { path } = readUrl(request);
    const name = names.find((each) => path === CALL_PATH + each);
    if (!name) return next();
    const send = (status: number, type: string, body: string) => {
      const headers = { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' };
      response.writeHead(status, headers).end(body);
    };
    answer(name, request).then(
      (result) => send(200, 'application/json', JSON.stringify(result)),
      (error: Error) => send(getStatus(error), 'text/plain', error.message),
    );
  };
}
