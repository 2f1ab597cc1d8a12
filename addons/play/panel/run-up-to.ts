import { FORCE_REMOUNT, SET_GLOBALS, STORY_CHANGED } from '../../../channel/core-events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ManagerApi } from '../../api/manager/types.ts';
import { PLAY_PROGRESS, type PlayProgress } from '../../api/play-events.ts';
import { ADDON_ID, CALLS_ID } from '../constants.ts';
import type { PlayRun } from '../play-run.ts';
import { type Calls, COMMAND, type Command, NEXT_RUN, type NextRun } from '../protocol.ts';
import type { Listing } from './compute-rows.ts';

/** The key of the state that holds a `Replay`. */
export const REPLAY_ID = `${ADDON_ID}/replay`;

/** A run that was started to reach a call, with the rows of the furthest run before it. */
export interface Replay extends Listing {
  end(): void;
}

export const sendCommand = (api: ManagerApi, command: Command): void => api.emit(COMMAND, command);

/** Has the story's `play` pause at a call. It runs again, unless that call is still to come. */
export function runUpTo(api: ManagerApi, until: number): void {
  const run = api.getAddonState<PlayRun>(ADDON_ID);
  if (!run) return;
  const { storyId, steps, status } = run;
  const { calls = [], pause } = api.getAddonState<Calls>(CALLS_ID) ?? {};
  const lastCall = calls.at(-1)?.id ?? 0;
  if (status === 'running' && pause && until > lastCall) {
    sendCommand(api, { type: 'continue', until });
    return;
  }
  const last = api.getAddonState<Replay>(REPLAY_ID);
  const furthest = last && (last.calls.at(-1)?.id ?? 0) > lastCall ? last : { steps, calls };
  last?.end();

  let stage: 'asked' | 'planned' | 'started' = 'asked';
  const ask = () => api.emit(NEXT_RUN, { storyId, until } satisfies NextRun);
  const end = () => {
    stop();
    api.emit(NEXT_RUN);
    api.setAddonState(REPLAY_ID, undefined);
  };
  const stop = listen(api.getChannel(), {
    // The frame has loaded anew, to stop the run before.
    [SET_GLOBALS]: () => stage !== 'started' && ask(),
    [STORY_CHANGED]: end,
    [PLAY_PROGRESS]({ type }: PlayProgress) {
      if (type === 'planned' && stage !== 'started') stage = 'planned';
      else if (type === 'started' && stage === 'planned') stage = 'started';
      else if (type === 'planned' || (type === 'ended' && stage !== 'asked')) end();
    },
  });
  api.setAddonState<Replay>(REPLAY_ID, { ...furthest, end });
  ask();
  api.emit(FORCE_REMOUNT, { storyId });
}
