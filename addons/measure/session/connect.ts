import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { getSharedState } from '../../api/shared-state.ts';
import { COMMAND_EVENT, type Command } from '../commands.ts';
import { EVENTS } from '../constants.ts';
import { answerRequest } from './answer-request.ts';
import { getInspector } from './inspector.ts';
import { trackPointer } from './track-pointer.ts';

function open(channel: ChannelLike): () => void {
  const stopPointer = trackPointer();
  const stopListening = listen(channel, {
    [EVENTS.REQUEST]: (request) => channel.emit(EVENTS.RESULT, answerRequest(request)),
    [EVENTS.CLEAR]: () => getInspector().clear(),
    [COMMAND_EVENT]: (command: Command) => void getInspector().run(command),
  });
  return () => {
    stopPointer();
    stopListening();
  };
}

/** @internal */
declare module '../../api/shared-state.ts' {
  interface SharedStates {
    'measure.connection': { users: { channel: ChannelLike }[]; close?: () => void };
  }
}

/**
 * Answers the addon's events and tracks the pointer, until the returned function is called. The
 * addon and each use of its decorator connect, and only the latest channel is heard, so each
 * event is answered once.
 */
export function connect(channel: ChannelLike): () => void {
  if (typeof document === 'undefined') return () => {};
  const state = getSharedState('measure.connection', () => ({ users: [] }));
  const setUsers = (users: typeof state.users) => {
    const [before, after] = [state.users.at(-1)?.channel, users.at(-1)?.channel];
    state.users = users;
    if (before === after) return;
    state.close?.();
    state.close = after && open(after);
    if (!after) getInspector().clear();
  };
  const user = { channel };
  setUsers([...state.users, user]);
  return () => setUsers(state.users.filter((each) => each !== user));
}
