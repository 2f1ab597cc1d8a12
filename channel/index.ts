export { ARG_TYPES_UPDATED, type ArgTypesUpdate } from './arg-types-event.ts';
export { Channel, type ChannelOptions } from './channel.ts';
export { decode } from './codec/decode.ts';
export { type EncodeOptions, encode } from './codec/encode.ts';
export * from './core-events.ts';
export { type BrowserChannelOptions, createBrowserChannel } from './create-browser-channel.ts';
export type * from './events.ts';
export { listen } from './listen.ts';
export { type BroadcastOptions, BroadcastTransport } from './transports/broadcast-transport.ts';
export {
  type Peer,
  type PostMessageOptions,
  PostMessageTransport,
} from './transports/post-message-transport.ts';
export type * from './types.ts';
