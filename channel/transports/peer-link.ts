import { escapeSeparators } from '../codec/escape-separators.ts';
import { EventQueue } from './event-queue.ts';
import { CONTROL_KEY, type ControlMessage, EVENT_KEY, type EventMessage } from './protocol.ts';
import { withField, writeControl } from './write-message.ts';

/**
 * A batch is closed at this length, so that one parse never holds up the receiver for long. V8 also
 * maps fresh memory for each string over 128 kB, and a character can take two bytes.
 */
const BATCH_LENGTH = 48 * 1024;

/** As `queueMicrotask`, without its costly trip out of the JavaScript engine. */
const soon = (task: () => void) => void Promise.resolve().then(task);

export interface PeerLinkOptions {
  session: string;
  post(text: string): void;
  /** Whether events also go out before the handshake. Storybook's manager never starts one. */
  eager: boolean;
}

/** Delivers events to one other window once and in order. See protocol.ts. */
export class PeerLink {
  /** The other side's session, once it is known to be previewkit. */
  remote: string | undefined;
  private readonly options: PeerLinkOptions;
  private readonly queue = new EventQueue<string>();
  private isStorybook = false;
  private nextToPost = 1;
  private flushScheduled = false;
  /** The number of the last event that has arrived, and the session that sent it. */
  private heard = { from: '', seq: 0 };

  constructor(options: PeerLinkOptions) {
    this.options = options;
  }

  greet(): void {
    this.options.post(writeControl({ kind: 'hello', from: this.options.session }));
  }

  send(text: string): void {
    const { post, session, eager } = this.options;
    if (this.isStorybook) {
      post(escapeSeparators(text));
      return;
    }
    // The queue is about to drop its oldest event, which must have gone out by then.
    if (this.queue.isFull && this.nextToPost <= this.queue.first) this.flush();
    const seq = this.queue.next;
    this.queue.push(text);
    if (!this.remote) {
      const mark = JSON.stringify({ from: session, seq });
      if (eager) post(withField(escapeSeparators(text), 'previewkit', mark));
    } else if (!this.flushScheduled) {
      this.flushScheduled = true;
      soon(() => this.flush());
    }
  }

  /** Posts the events that have not gone out yet. */
  flush(): void {
    this.flushScheduled = false;
    if (!this.remote) return;
    let seq = Math.max(this.nextToPost, this.queue.first);
    const { post, session } = this.options;
    for (const batch of computeBatches(this.queue.from(seq))) {
      const head = { key: CONTROL_KEY, kind: 'batch', from: session, to: this.remote, seq };
      post(withField(JSON.stringify(head), 'messages', `[${batch.join()}]`));
      seq += batch.length;
    }
    this.nextToPost = seq;
  }

  /** Takes a message from the other window, and returns the event messages in it that are new. */
  receive(message: EventMessage | ControlMessage): unknown[] {
    if (message.key === EVENT_KEY) return this.receiveEvent(message);
    const { session, post } = this.options;
    const { from } = message;
    // What was meant for the page before a reload comes again after the handshake.
    if ('to' in message && message.to !== session) return [];
    switch (message.kind) {
      case 'hello':
        post(writeControl({ kind: 'welcome', from: session, to: from }));
        this.connect(from);
        break;
      case 'welcome':
        this.connect(from);
        break;
      case 'ack':
        this.queue.dropThrough(message.seq);
        break;
      case 'batch': {
        const { seq, messages } = message;
        const last = seq + messages.length - 1;
        const known = this.countHeard(from);
        this.heard = { from, seq: Math.max(known, last) };
        // After the listeners, so that they do not wait for it, but before any reload can happen.
        soon(() => post(writeControl({ kind: 'ack', from: session, to: from, seq: last })));
        return messages.slice(Math.max(known + 1 - seq, 0));
      }
    }
    return [];
  }

  private countHeard(from: string): number {
    return this.heard.from === from ? this.heard.seq : 0;
  }

  private receiveEvent(message: EventMessage): unknown[] {
    const early = message.previewkit;
    if (early) {
      // After a gap, wait for the batch that follows the handshake: it has them all, in order.
      if (early.seq !== this.countHeard(early.from) + 1) return [];
      this.heard = early;
    } else if (!this.isStorybook && !this.remote) {
      this.isStorybook = true;
      const waiting = this.queue.drain();
      // An eager link has posted each of these already.
      if (!this.options.eager) {
        for (const text of waiting) this.options.post(escapeSeparators(text));
      }
    }
    return [message];
  }

  private connect(remote: string): void {
    if (remote === this.remote) return;
    this.remote = remote;
    this.isStorybook = false;
    this.nextToPost = this.queue.first;
    this.flush();
  }
}

function computeBatches(texts: string[]): string[][] {
  const batches: string[][] = [];
  let length = 0;
  for (const text of texts) {
    if (!batches.length || length + text.length > BATCH_LENGTH) {
      batches.push([]);
      length = 0;
    }
    batches.at(-1)?.push(text);
    length += text.length;
  }
  return batches;
}
