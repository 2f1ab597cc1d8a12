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

/**
 * A channel between a manager page and its previews, over `postMessage`.
 * @example
 * // In the manager page:
 * const channel = createBrowserChannel({ page: 'manager', frame: iframe });
 * channel.on('notes/add', (text) => console.log(text));
 *
 * // In the iframe:
 * createBrowserChannel({ page: 'preview' }).emit('notes/add', 'Hello');
 */
export const createBrowserChannel = ({
  extraTransports = [],
  ...options
}: BrowserChannelOptions): Channel =>
  new Channel({ transports: [new PostMessageTransport(options), ...extraTransports] });
