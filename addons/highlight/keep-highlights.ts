import { STORY_RENDER_PHASE_CHANGED } from '../../channel/core-events.ts';
import type { EventArgs } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { acquireLasting } from '../api/lasting-state.ts';
import { HIGHLIGHT } from './constants.ts';
import type { HighlightStore } from './store/create-store.ts';
import type { Highlight } from './store/types.ts';

type Payload = EventArgs<typeof HIGHLIGHT>[0];

/**
 * Asks again for the highlights that were active when the host last stopped this addon. Call it
 * after `createStore`, so that the store hears each event first.
 */
export function keepHighlights(channel: ChannelLike, store: HighlightStore): () => void {
  const { value: kept } = acquireLasting(channel, 'highlight.payloads', (): Payload[] => []);
  const payloads = new WeakMap<Highlight, Payload>();
  const stopListening = listen(channel, {
    [HIGHLIGHT](payload) {
      const newest = store.list().at(-1);
      if (newest && !payloads.has(newest)) payloads.set(newest, payload);
    },
    // The store is emptied as a story starts to load.
    [STORY_RENDER_PHASE_CHANGED](change) {
      if (change?.newPhase !== 'loading') return;
      for (const payload of kept.splice(0)) channel.emit(HIGHLIGHT, payload);
    },
  });
  return () => {
    stopListening();
    kept.push(...store.list().flatMap((highlight) => payloads.get(highlight) ?? []));
  };
}
