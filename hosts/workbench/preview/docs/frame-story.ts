import { EVENT_ID } from '../../../../addons/actions/constants.ts';
import { readField } from '../../../../addons/api/read-field.ts';
import { PARAM_KEY as MEASURING } from '../../../../addons/measure/constants.ts';
import * as events from '../../../../channel/core-events.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import { STORY_FINISHED } from '../../../../stories/storybook-events.ts';
import { getPreviewUrl } from '../../protocol.ts';
import { FRAME_STARTS } from './announce-frame.ts';
import type { PageStories } from './page-stories.ts';
import type { StoryGuard } from './story-guard.ts';

export interface FrameOptions {
  channel: ChannelLike;
  stories: PageStories;
  guard: StoryGuard;
  frame: HTMLIFrameElement;
  keepsInitialArgs: boolean;
}

/** A link in the story may have led the frame to another site, which has no document for us. */
const getChannel = (frame: HTMLIFrameElement) =>
  readField(frame.contentDocument?.defaultView, '__STORYBOOK_ADDONS_CHANNEL__') as
    | ChannelLike
    | undefined;

/** Shows a story in a frame that follows the page's args and globals, and logs its actions there. */
export function frameStory(storyId: string, options: FrameOptions): () => void {
  const { channel, stories, guard, frame, keepsInitialArgs } = options;
  const { initialArgs } = stories.get(storyId).info;
  let inner: ChannelLike | undefined;
  let sent: string[] = [];
  const update = () => {
    inner?.emit(events.UPDATE_GLOBALS, { globals: stories.getGlobals(storyId) });
    if (keepsInitialArgs) return;
    // Only the changes, because the frame has spies and elements of its own for the rest.
    const args = stories.getArgs(storyId);
    const changed = Object.keys({ ...initialArgs, ...args }).filter(
      (name) => args[name] !== initialArgs[name],
    );
    const argNames = sent.filter((name) => !changed.includes(name));
    sent = changed;
    if (argNames.length) inner?.emit(events.RESET_STORY_ARGS, { storyId, argNames });
    const updatedArgs = Object.fromEntries(changed.map((name) => [name, args[name]]));
    if (changed.length) inner?.emit(events.UPDATE_STORY_ARGS, { storyId, updatedArgs });
  };
  frame.onload = () => {
    inner = getChannel(frame);
    inner?.on(EVENT_ID, (action) => channel.emit(EVENT_ID, action));
    // The page measures through the frame, so M in the frame is for the page.
    inner?.on(events.UPDATE_GLOBALS, ({ globals }) => {
      if (Object.keys(globals).join() !== MEASURING) return;
      const isOn = stories.getGlobals(storyId)[MEASURING];
      channel.emit(events.UPDATE_GLOBALS, { globals: { [MEASURING]: !isOn } });
    });
    if (inner?.last(events.STORY_PREPARED)) update();
    else inner?.once(events.STORY_PREPARED, update);
  };
  const listeners = new AbortController();
  const finished = new Promise((resolve) => {
    const onStart = () => {
      guard.guardFrame(frame);
      getChannel(frame)?.once(STORY_FINISHED, resolve);
    };
    frame.addEventListener(FRAME_STARTS, onStart, { signal: listeners.signal });
  });
  if (stories.get(storyId).play) guard.allowFocus(frame);
  frame.src = getPreviewUrl(storyId);
  return stories.add({ follows: storyId, update, finished }, () => {
    listeners.abort();
    inner = undefined;
  });
}
