import { adoptStyles } from '../../../../addons/api/adopt-styles.ts';
import { getSharedState } from '../../../../addons/api/shared-state.ts';
import { STORY_RENDER_PHASE_CHANGED } from '../../../../channel/core-events.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import type { Preview } from '../../../../stories/preview.ts';
import { STORY_FINISHED } from '../../../../stories/storybook-events.ts';
import { TURN_ASKED, TURN_ENDED, TURN_GIVEN } from '../../variants-protocol.ts';
import { guardFocus } from './guard-focus.ts';

function takeTurns(channel: ChannelLike, preview: Preview): void {
  let latest = 0;
  let begin: (() => void) | undefined;
  channel.on(TURN_GIVEN, (mount: number) => mount === latest && begin?.());
  preview.takeTurn = (story, finished) => {
    if (!story.play) return undefined;
    const mount = ++latest;
    // After the mount has said that it starts.
    queueMicrotask(() => channel.emit(TURN_ASKED, mount));
    void finished.then(() => channel.emit(TURN_ENDED, mount));
    return new Promise((resolve) => {
      begin = resolve;
    });
  };
}

/** Measuring shows only in the frame that the real pointer is in. That of a `play` never leaves. */
function measureOnlyUnderPointer(channel: ChannelLike): void {
  adoptStyles(document, ':root:not(:hover) { --pk-measure-hint: 0; }');
  channel.on(STORY_FINISHED, () => {
    if (!document.documentElement.matches(':hover'))
      getSharedState('measure.pointer', () => ({})).at = undefined;
  });
}

/** Makes this page one frame among several. Returns the function to call with its `Preview`. */
export function startVariant(channel: ChannelLike): (preview: Preview) => void {
  const guardAgain = guardFocus();
  channel.on(STORY_RENDER_PHASE_CHANGED, ({ newPhase }) => newPhase === 'loading' && guardAgain());
  measureOnlyUnderPointer(channel);
  return (preview) => {
    takeTurns(channel, preview);
    // A cleanup may undo what the story wrote to a storage, which outlives this frame.
    addEventListener('pagehide', ({ persisted }) => persisted || preview.close());
  };
}
