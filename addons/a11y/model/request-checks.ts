import * as events from '../../../channel/core-events.ts';
import type { GlobalsData } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ManagerApi } from '../../api/manager/types.ts';
import { PARAM_KEY } from '../constants.ts';
import { CHECK_ANSWERED, CHECK_REQUESTED, type CheckAnswer, ROUTE_CHANGED } from '../protocol.ts';
import { findReasonToWait } from './find-reason-to-wait.ts';
import type { A11yState, A11yStore } from './state.ts';

/** These can change what axe finds, or whether it runs, without a new render of the story. */
const WATCHED_GLOBALS = [PARAM_KEY, 'backgrounds', 'viewport'];

const STORY_FINISHED = 'storyFinished';

/** Asks the preview for a check when each render is at rest, and keeps only the answer to the last request. */
export function requestChecks(api: ManagerApi, store: A11yStore) {
  let requestId = 0;
  /** False on a docs page, whose stories render without being prepared on the channel. */
  let hasStory = false;
  /** Whether the story has rendered, and has not yet come to rest. */
  let hasRendered = false;
  let watched: string | undefined;

  function request(followsStory = false): void {
    store.set({ status: 'checking' });
    api.emit(CHECK_REQUESTED, { id: ++requestId, followsStory });
  }

  function forget(status: A11yState['status']): void {
    requestId++;
    hasRendered = false;
    store.set({ status, findings: undefined, problem: undefined, chosen: undefined });
  }

  function refresh(followsStory = false): void {
    if (!hasStory) return;
    if (!findReasonToWait(api)) request(followsStory);
    else if (!store.get().findings && store.get().status !== 'checking') forget('idle');
  }

  function leaveStory(): void {
    hasStory = false;
    forget('waiting');
    store.set({ openId: undefined });
  }

  function followGlobals({ globals }: GlobalsData): void {
    const before = watched;
    watched = JSON.stringify(WATCHED_GLOBALS.map((name) => globals[name]));
    if (watched !== before && !['waiting', 'broken'].includes(store.get().status)) refresh();
  }

  const stop = listen(api.getChannel(), {
    [events.STORY_CHANGED]: leaveStory,
    [events.STORY_PREPARED]: () => {
      hasStory = true;
    },
    [events.STORY_RENDER_PHASE_CHANGED]: ({ newPhase }) =>
      newPhase === 'loading' && forget('waiting'),
    [events.STORY_RENDERED]: () => {
      hasRendered = true;
      if (!hasStory) return;
      // What the user's own check found is of a render that is gone.
      if (findReasonToWait(api)) return forget('idle');
      requestId++;
      store.set({ status: 'checking' });
    },
    // What a story shows while it waits for a request is not what it is judged by.
    [STORY_FINISHED]: () => {
      if (hasRendered) refresh(true);
      hasRendered = false;
    },
    [events.STORY_MISSING]: () => forget('broken'),
    [events.STORY_THREW_EXCEPTION]: () => forget('broken'),
    [events.GLOBALS_UPDATED]: followGlobals,
    [ROUTE_CHANGED]: () => {
      forget('idle');
      store.set({ openId: undefined });
      refresh();
    },
    [CHECK_ANSWERED]: ({ id, findings, problem }: CheckAnswer) =>
      id === requestId && store.set({ status: 'done', findings, problem }),
  });
  return { runNow: () => request(), stop };
}
