import type { ChannelLike, EventMap, Listener } from './types.ts';

/**
 * Adds each listener of `eventMap`, and returns the function that removes them all.
 * @example
 * const stop = listen(channel, { [STORY_CHANGED]: (storyId) => console.log(storyId) });
 * stop();
 */
export function listen(channel: Pick<ChannelLike, 'on' | 'off'>, eventMap: EventMap): () => void {
  const entries = Object.entries(eventMap).filter(([, listener]) => listener) as [
    string,
    Listener,
  ][];
  for (const [type, listener] of entries) channel.on(type, listener);
  return () => {
    for (const [type, listener] of entries) channel.off(type, listener);
  };
}
