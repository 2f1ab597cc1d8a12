import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { CURRENT_STORY_WAS_SET } from '../../../stories/storybook-events.ts';

/** Storybook's event, with the parameters to set in the preview's address. */
const UPDATE_QUERY_PARAMS = 'updateQueryParams';

function changeAddress(change: (url: URL) => void): void {
  const url = new URL(location.href);
  change(url);
  try {
    if (url.href !== location.href) history.replaceState(history.state, '', url);
  } catch {
    // Safari refuses more than 100 changes in 10 seconds, and a sandboxed frame all of them.
  }
}

/**
 * Keeps the selection in this page's own address, where a reload and a story find it.
 * @param firstId What the address names at the start.
 */
export function followInAddress(channel: ChannelLike, firstId: string | undefined): void {
  let lastId = firstId;
  channel.on(CURRENT_STORY_WAS_SET, ({ storyId, viewMode }) => {
    if (!storyId || storyId === lastId) return;
    changeAddress((url) => {
      url.searchParams.delete('path');
      url.searchParams.set('id', storyId);
      url.searchParams.set('viewMode', viewMode);
      // These were meant for the last one.
      if (!lastId) return;
      url.searchParams.delete('args');
      url.hash = '';
    });
    lastId = storyId;
  });
}

/** Lets a tool give a story the query that it reads. */
export function followQueryParams(channel: ChannelLike): void {
  listen(channel, {
    [UPDATE_QUERY_PARAMS]: (params: object = {}) =>
      changeAddress(({ searchParams }) => {
        for (const [name, value] of Object.entries(params)) {
          if (value === undefined || value === null) searchParams.delete(name);
          else searchParams.set(name, String(value));
        }
      }),
  });
}
