import { Channel } from '../../../../channel/channel.ts';
import {
  GLOBALS_UPDATED,
  SET_GLOBALS,
  STORY_CHANGED,
  STORY_MISSING,
} from '../../../../channel/core-events.ts';
import { PostMessageTransport } from '../../../../channel/transports/post-message-transport.ts';
import { URL_STATE_CHANGED } from '../../address-protocol.ts';
import { PREVIEW_READY } from '../../protocol.ts';
import { frameRouting } from '../frame-routing.ts';
import type { Navigation } from '../navigation.ts';
import { openRefFrame } from './open-ref-frame.ts';

/** What the project's own preview still has to say while a ref is on show. */
const ABOUT_GLOBALS = [PREVIEW_READY, SET_GLOBALS, GLOBALS_UPDATED, URL_STATE_CHANGED];

/** Says why a ref's story does not show. Returns the function that removes the note. */
function showNote(ownFrame: HTMLElement, text: string): () => void {
  const note = Object.assign(document.createElement('p'), {
    className: 'wb-ref-note',
    role: 'status',
    textContent: text,
  });
  ownFrame.after(note);
  return () => note.remove();
}

/** The channel to the preview's frame. While a story of a ref is selected, that ref's frame stands in. */
export function connectFrames(ownFrame: HTMLIFrameElement, navigation: Navigation): Channel {
  const { manager, address } = navigation;
  const own = new PostMessageTransport({ page: 'manager', frame: ownFrame });
  const channel = new Channel({
    transport: {
      send(event, options) {
        if (frameRouting.router?.routeSent(event, options) !== false) own.send(event, options);
      },
      setHandler: (handler) =>
        own.setHandler((event) => {
          if (frameRouting.router?.routeHeard(event) === false) return;
          if (!ownFrame.hidden || ABOUT_GLOBALS.includes(event.type)) handler(event);
        }),
      close: () => own.close(),
    },
  });
  const getEntry = () => manager.state.get().index.get(manager.state.get().storyId ?? '');
  let shown = '';
  let remove: (() => void) | undefined;

  const follow = () => {
    const { storyId, userGlobals } = manager.state.get();
    const ref = navigation.findRef(storyId);
    const entry = getEntry();
    const absence = ref?.entries ? `${ref.title} has no such story.` : `Loading ${ref?.title}…`;
    const note = ref && !entry ? (ref.fault ?? absence) : '';
    const next = ref ? `${ref.id}\n${note}` : '';
    if (next === shown) return;
    shown = next;
    remove?.();
    remove = undefined;
    ownFrame.hidden = !!ref;
    // The panels forget the story that was on show, and the tools find the new frame.
    manager.state.set({ story: undefined, storyGlobals: {}, globals: { ...userGlobals } });
    if (!ref) return;
    for (const type of [STORY_CHANGED, STORY_MISSING])
      channel.receive({ type, args: [storyId], from: '' });
    remove = entry
      ? openRefFrame(ref, entry, { channel, ownFrame, getEntry, address })
      : showNote(ownFrame, note);
  };
  // Later, when the address is that of the new selection too.
  if (navigation.state.get().refs.length) manager.state.subscribe(() => queueMicrotask(follow));
  follow();
  return channel;
}
