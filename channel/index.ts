export { Channel, type ChannelOptions } from './channel.ts';
export * from './core-events.ts';
export type * from './events.ts';
export { listen } from './listen.ts';
export type * from './types.ts';
