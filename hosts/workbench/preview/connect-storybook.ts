import { Channel } from '../../../channel/channel.ts';
import { SET_CURRENT_STORY, STORY_RENDERED } from '../../../channel/core-events.ts';
import { PostMessageTransport } from '../../../channel/transports/post-message-transport.ts';
import type { ChannelLike, Transport } from '../../../channel/types.ts';
import { logger } from '../../../logger/logger.ts';

/** Storybook's manager covers a composed preview with a spinner until it hears this. */
const CURRENT_STORY_WAS_SET = 'currentStoryWasSet';

const TRUST_TAG = 'previewkit-trusted-origins';
const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

const toOrigin = (url: string) => (URL.canParse(url) ? new URL(url).origin : 'null');

/** Whether this page is the frame of an entry in some Storybook's `refs`. */
export const isComposed = (): boolean =>
  window.parent !== window && new URLSearchParams(location.search).has('refId');

function isTrusted(origin: string): boolean {
  if (origin === 'null') return false;
  if (origin === location.origin || LOOPBACK_HOSTS.includes(new URL(origin).hostname)) return true;
  return [...document.querySelectorAll<HTMLMetaElement>(`meta[name="${TRUST_TAG}"]`)]
    .flatMap(({ content }) => content.split(/[\s,]+/))
    .some((listed) => toOrigin(listed) === origin);
}

/** Lets the other side do what a link could, which is to choose a story, and tells it no more. */
const limitToSelection = (transport: Transport): Transport => ({
  send(event) {
    if (event.type === CURRENT_STORY_WAS_SET) transport.send({ ...event, args: [] });
  },
  setHandler(handler) {
    transport.setHandler((event) => {
      const storyId = event.args[0]?.storyId;
      if (event.type === SET_CURRENT_STORY && typeof storyId === 'string')
        handler({ ...event, args: [{ storyId, viewMode: 'story' }] });
    });
  },
});

/**
 * The channel to the Storybook around this frame. Any site can frame this page and claim to be one,
 * so only a trusted origin may set args and hear what the story does.
 */
export function createComposedChannel(): Channel {
  // Firefox before 148 has no `ancestorOrigins`. The transport checks each message's real origin.
  const origin = toOrigin(location.ancestorOrigins?.[0] ?? document.referrer);
  const isKnown = origin !== 'null';
  const transport = new PostMessageTransport({
    page: 'preview',
    origins: [isKnown ? origin : '*'],
  });
  if (isTrusted(origin)) return new Channel({ transport });
  logger.warn(
    isKnown
      ? `previewkit: the Storybook at ${origin} can only choose stories. For its controls and actions, add <meta name="${TRUST_TAG}" content="${origin}"> to .storybook/preview-head.html.`
      : 'previewkit: the Storybook around this page hides its origin, so it can only choose stories.',
  );
  return new Channel({ transport: limitToSelection(transport) });
}

/** Confirms a selection to Storybook. */
export function confirmSelection(channel: ChannelLike, storyId: string | undefined): void {
  const confirm = (id: string | undefined) =>
    channel.emit(CURRENT_STORY_WAS_SET, { storyId: id, viewMode: 'story' });
  // Storybook loses the first of two changes to a ref that come within one of its renders.
  // The first story to render may be a later choice than this one.
  if (!channel.last(CURRENT_STORY_WAS_SET)) channel.once(STORY_RENDERED, confirm);
  confirm(storyId);
}
