import { serveValues } from '../../../../addons/controls/serve-values.ts';
import type { Channel } from '../../../../channel/channel.ts';
import {
  PREVIEW_KEYDOWN,
  SET_CURRENT_STORY,
  STORY_PREPARED,
} from '../../../../channel/core-events.ts';
import { PostMessageTransport } from '../../../../channel/transports/post-message-transport.ts';
import type { IndexEntry } from '../../../../stories/protocol/catalog.ts';
import type { RefConfig } from '../../../../stories/protocol/refs.ts';
import { DOCS_PREPARED, PREVIEW_FRAME_ALLOW } from '../../protocol.ts';
import type { Address } from '../address.ts';
import { followArgs } from './follow-args.ts';
import { fromRefPayload, TOOL_GLOBALS, toRefPayload } from './ref-events.ts';
import { getRefPreviewUrl } from './ref-ids.ts';

/** All that a page may do, except to replace the workbench without a click. */
const SANDBOX = [
  ...['scripts', 'same-origin', 'forms', 'modals', 'downloads', 'pointer-lock', 'presentation'],
  ...['popups', 'popups-to-escape-sandbox', 'top-navigation-by-user-activation'],
].map((right) => `allow-${right}`);

export interface RefFrameOptions {
  channel: Channel;
  /** The project's own frame. The ref's goes after it. */
  ownFrame: HTMLElement;
  getEntry(): IndexEntry | undefined;
  address: Address;
}

function computeUrl(ref: RefConfig, entry: IndexEntry, address: Address) {
  const { args, globals } = address.getValues();
  const url = new URL(getRefPreviewUrl(ref, entry), location.href);
  const forTools = globals.text
    .split(';')
    .filter((pair) => TOOL_GLOBALS.includes(/^\w*/.exec(pair)?.[0] ?? ''));
  const more = { refId: ref.id, args: args.text, globals: forTools.join(';') };
  for (const [name, text] of Object.entries(more)) if (text) url.searchParams.set(name, text);
  return url;
}

/** Shows an entry of a ref, and joins its frame to the channel. Returns the function that ends both. */
export function openRefFrame(
  ref: RefConfig,
  entry: IndexEntry,
  options: RefFrameOptions,
): () => void {
  const { channel, ownFrame, getEntry, address } = options;
  const url = computeUrl(ref, entry, address);
  const isOwnOrigin = url.origin === location.origin;
  const frame = Object.assign(document.createElement('iframe'), {
    id: `storybook-ref-${ref.id}`,
    title: `Story preview of ${ref.title}`,
    allow: PREVIEW_FRAME_ALLOW,
    src: url.href,
  });
  // A page of our own origin could take the sandbox off again.
  if (!isOwnOrigin) frame.setAttribute('sandbox', SANDBOX.join(' '));
  // Before the frame has a window, so that no greeting goes to its first, blank page.
  const transport = new PostMessageTransport({ page: 'manager', frame, origins: [url.origin] });
  ownFrame.after(frame);

  const send = (type: string, given: unknown) => {
    const payload = toRefPayload(ref, type, given);
    if (payload !== undefined) transport.send({ type, args: [payload], from: 'previewkit' });
  };
  let selected: unknown = entry.id;
  const disconnect = channel.addTransport({
    send({ type, args: [payload] }) {
      if (type === SET_CURRENT_STORY) {
        // Storybook drops the args of its address if it is told the same selection as it loads.
        if (selected === payload?.storyId) return;
        selected = payload?.storyId;
      }
      send(type, payload);
    },
    setHandler: (handler) =>
      transport.setHandler(({ type, args, ...rest }) => {
        const payload = fromRefPayload(ref, type, args[0], isOwnOrigin);
        if (!payload || (type === PREVIEW_KEYDOWN && document.activeElement !== frame)) return;
        const wanted = getEntry();
        const isPrepared = type === STORY_PREPARED || type === DOCS_PREPARED;
        // The frame has loaded again, or was still loading when the user chose another story.
        if (isPrepared && (payload as { id: string }).id !== wanted?.id)
          send(SET_CURRENT_STORY, { storyId: wanted?.id, viewMode: wanted?.type });
        else handler({ ...rest, type, args: [payload] });
      }),
    close: () => transport.close(),
  });
  // Storybook's preview knows only its own events, so this page answers the Controls panel.
  const stopControls = serveValues(channel);
  const stopArgs = followArgs(channel, address);
  return () => {
    stopArgs();
    stopControls();
    disconnect();
    frame.remove();
  };
}
