import { Channel } from './channel.ts';
import {
  type PostMessageOptions,
  PostMessageTransport,
} from './transports/post-message-transport.ts';
import type { Transport } from './types.ts';

export interface BrowserChannelOptions extends PostMessageOptions {
  /** More transports for the same channel. @default none */
  extraTransports?: Transport[];
}

/** A channel between a manager page and its previews, over `postMessage`. */
export const createBrowserChannel = ({
  extraTransports = [],
  ...options
}: BrowserChannelOptions): Channel =>
  new Channel({ transports: [new PostMessageTransport(options), ...extraTransports] });
