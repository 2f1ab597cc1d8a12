import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type { ProtocolMapping } from 'devtools-protocol/types/protocol-mapping.js';

type Commands = ProtocolMapping.Commands;
type Events = ProtocolMapping.Events;

interface Message {
  id?: number;
  sessionId?: string;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

/** The browser has gone, so nothing that follows can work. */
export class BrowserEndedError extends Error {}

/** The browser itself, or one of its pages. */
export interface Session {
  send<Method extends keyof Commands>(
    method: Method,
    ...params: Commands[Method]['paramsType']
  ): Promise<Commands[Method]['returnType']>;
  on<Name extends keyof Events>(name: Name, listener: (...params: Events[Name]) => void): void;
}

/** Chromium's debugging protocol over a pair of pipes, where a zero byte ends each message. */
export class Connection {
  private readonly output: Writable;
  private readonly events = new EventEmitter();
  private readonly waiting = new Map<number, (answer: Message | Error) => void>();
  private lastId = 0;
  private ended: Error | undefined;

  constructor(input: Readable, output: Writable) {
    this.output = output;
    let rest = '';
    input.setEncoding('utf8').on('data', (chunk: string) => {
      const parts = chunk.split('\0');
      parts[0] = rest + parts[0];
      rest = parts.pop() ?? '';
      for (const part of parts) this.receive(JSON.parse(part));
    });
    // The end of the process says why.
    for (const pipe of [input, output]) pipe.on('error', () => {});
  }

  /** With no id, it is the browser's own. */
  getSession(sessionId?: string): Session {
    return {
      send: (method, params?: unknown) => this.send({ sessionId, method, params }),
      on: (name, listener) => void this.events.on(`${sessionId} ${name}`, listener),
    };
  }

  end(reason: string): void {
    this.ended ??= new BrowserEndedError(reason);
    for (const answer of this.waiting.values()) answer(this.ended);
    this.waiting.clear();
  }

  private send<Result>(message: Message): Promise<Result> {
    if (this.ended) return Promise.reject(this.ended);
    const id = ++this.lastId;
    this.output.write(`${JSON.stringify({ id, ...message })}\0`);
    return new Promise((resolve, reject) =>
      this.waiting.set(id, (answer) => {
        if (answer instanceof Error) reject(answer);
        else if (answer.error) reject(new Error(`${message.method}: ${answer.error.message}`));
        else resolve(answer.result as Result);
      }),
    );
  }

  private receive(message: Message): void {
    const { id, sessionId, method, params } = message;
    if (id === undefined) return void this.events.emit(`${sessionId} ${method}`, params);
    this.waiting.get(id)?.(message);
    this.waiting.delete(id);
  }
}
