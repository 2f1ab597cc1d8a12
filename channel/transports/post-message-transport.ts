import { createId } from '../create-id.ts';
import type { ChannelEvent, CodecOptions, Transport } from '../types.ts';
import { PeerLink } from './peer-link.ts';
import { isPlainBatch, looksLikeMessage, readEvent, readMessage } from './read-message.ts';
import { Refusals } from './refusals.ts';
import { withField, writeEvent } from './write-message.ts';

/** An iframe, or a window such as a popup. */
export type Peer = HTMLIFrameElement | Window;

export interface PostMessageOptions {
  /** A preview talks to its parent or opener. A manager talks to the frames that it is given. */
  page: 'manager' | 'preview';
  /** The iframes or windows to talk to. @default a preview's parent or opener, and none for a manager */
  frame?: Peer | Peer[] | null;
  /** The origins that are heard and posted to. `'*'` allows any. @default this page's own */
  origins?: string[];
}

interface Connection {
  peer: Peer;
  /** The peer, unless that is a window. */
  frame: HTMLIFrameElement | undefined;
  link: PeerLink;
  /** Where it was last heard from. */
  origin?: string;
  /** The `source` of its events. */
  source?: string;
}

/** Two transports can share a window, and neither should warn about the other's frames. */
const openTransports = new Set<PostMessageTransport>();

// Reading most properties of a cross-origin window throws, but `window` is always allowed.
const isWindow = (peer: Peer): peer is Window =>
  (peer as Window).window === peer || 'closed' in peer;
const isGone = (source: MessageEventSource | null) => !source || (source as Window).closed;
const getWindow = ({ peer, frame }: Connection) => (frame ? frame.contentWindow : (peer as Window));

function computeOrigin(given: string): string {
  if (given === '*') return given;
  const origin = URL.canParse(given) && new URL(given).origin;
  if (origin && origin !== 'null') return origin;
  throw new TypeError(
    `previewkit: PostMessageTransport: "${given}" is not an origin such as "https://example.com".`,
  );
}

/**
 * Carries events between windows with `postMessage`, in Storybook's format.
 * @example
 * const transport = new PostMessageTransport({ page: 'manager', frame: iframe });
 * const channel = new Channel({ transport });
 */
export class PostMessageTransport implements Transport {
  private readonly session = createId();
  private readonly connections = new Map<Peer, Connection>();
  private readonly refusals = new Refusals();
  private readonly ownOrigin = window.origin ?? location.origin;
  private readonly origins: string[];
  private readonly eager: boolean;
  /** Set in a preview that a Storybook shows through `refs`, whose manager tells them apart by it. */
  private readonly refId = new URLSearchParams(location.search).get('refId');
  private handler: ((event: ChannelEvent) => void) | undefined;

  constructor({ page, frame, origins }: PostMessageOptions) {
    if (page !== 'manager' && page !== 'preview') {
      throw new TypeError(
        `previewkit: PostMessageTransport: page is "${page}", not "manager" or "preview".`,
      );
    }
    this.eager = page === 'preview';
    // A sandboxed page has no origin to share, so it hears only what `origins` allows.
    const own = this.ownOrigin;
    this.origins = origins?.map(computeOrigin) ?? (own === 'null' ? [] : [own]);
    openTransports.add(this);
    window.addEventListener('message', this.onMessage);
    const outer = window.parent === window ? (window.opener as Window | null) : window.parent;
    const peers = frame ?? (this.eager && outer ? outer : []);
    for (const peer of Array.isArray(peers) ? peers : [peers]) this.addFrame(peer);
  }

  /** Starts to talk to one more iframe or window. Returns the function that stops it. */
  addFrame(peer: Peer): () => void {
    if (!this.connections.has(peer)) {
      const post = (text: string) => {
        const targets = connection.origin ? [connection.origin] : this.origins;
        // `/` stands for this page's own origin, and spares the browser from parsing one.
        for (const origin of targets) {
          getWindow(connection)?.postMessage(text, origin === this.ownOrigin ? '/' : origin);
        }
      };
      const link = new PeerLink({ session: this.session, eager: this.eager, post });
      const connection: Connection = { peer, frame: isWindow(peer) ? undefined : peer, link };
      this.connections.set(peer, connection);
      link.greet();
    }
    return () => {
      this.connections.get(peer)?.link.flush();
      this.connections.delete(peer);
    };
  }

  /** Takes the function to call with each event from another window. */
  setHandler(handler: (event: ChannelEvent) => void): void {
    this.handler = handler;
  }

  /** Posts an event to each iframe or window. It waits for one that is still loading. */
  send(event: ChannelEvent, options?: CodecOptions): void {
    let text: string | undefined;
    this.connections.forEach(({ peer, frame, link }) => {
      if (!frame && (peer as Window).closed) this.connections.delete(peer);
      else {
        text ??= this.write(event, options);
        link.send(text);
      }
    });
  }

  /** Posts the events that are due, and stops listening. */
  close(): void {
    for (const { link } of this.connections.values()) link.flush();
    this.connections.clear();
    this.handler = undefined;
    openTransports.delete(this);
    window.removeEventListener('message', this.onMessage);
  }

  private write(event: ChannelEvent, options?: CodecOptions): string {
    const text = writeEvent(event, options);
    return this.eager && this.refId ? withField(text, 'refId', JSON.stringify(this.refId)) : text;
  }

  private findPeer({ source, data }: MessageEvent): Connection | undefined {
    const connections = [...this.connections.values()];
    const found = source && connections.find((each) => getWindow(each) === source);
    if (found || !isGone(source)) return found ?? undefined;
    // A page that has unloaded, or was removed, is not the source of its last messages. They name its session.
    if (typeof data !== 'string') return undefined;
    return connections.find(({ link }) => link.remote && data.includes(`"from":"${link.remote}"`));
  }

  private readonly onMessage = (event: MessageEvent): void => {
    const { data, origin } = event;
    if (!looksLikeMessage(data)) return;
    const found = this.findPeer(event);
    if (!found) {
      // A frame that was removed while it spoke is no fault of the page's.
      if (isGone(event.source)) return;
      if ([...openTransports].some((other) => other.findPeer(event))) return;
      this.refusals.warn(`It came from a window at ${origin} that is not registered as a frame.`);
    } else if (this.origins.includes(origin) || this.origins.includes('*')) {
      this.accept(found, data, origin);
    } else this.refusals.warn(`It came from ${origin}, which is not in the channel's \`origins\`.`);
  };

  private accept(connection: Connection, data: unknown, origin: string): void {
    const message = this.refusals.attempt(() => readMessage(data));
    if (!message) return;
    // Only `'*'` lets an opaque origin in, and only `'*'` reaches one.
    connection.origin = origin === 'null' ? '*' : origin;
    // Reading `src` is slow, and a batch comes from the page that last shook hands.
    const isBatch = 'messages' in message;
    if (!isBatch || !connection.source) connection.source = connection.frame?.src || origin;
    const isPlain = isPlainBatch(message, data);
    for (const each of connection.link.receive(message)) {
      const event = this.refusals.attempt(() => readEvent(each, isPlain));
      if (!event) continue;
      event.peer = connection.peer;
      event.source = connection.source;
      this.handler?.(event);
    }
  }
}
