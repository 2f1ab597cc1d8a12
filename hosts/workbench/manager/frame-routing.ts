import type { ChannelEvent, CodecOptions } from '../../../channel/types.ts';

/** Stands between the channel and the preview's frame, while other frames show the story. */
export interface FrameRouter {
  /** Takes an event of this page's, and says whether the preview's frame gets it too. */
  routeSent(event: ChannelEvent, options?: CodecOptions): boolean;
  /** Sees an event of that frame's first, and says whether this page hears it. */
  routeHeard(event: ChannelEvent): boolean;
}

export const frameRouting: { router?: FrameRouter } = {};
