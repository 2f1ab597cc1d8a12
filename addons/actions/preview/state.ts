import { getSharedState } from '../../api/shared-state.ts';
import { DEFAULT_LIMIT } from '../protocol.ts';
import { DEFAULT_DEPTH } from '../snapshot/budget.ts';
import type { Snapshot } from '../snapshot/types.ts';
import type { ActionOptions } from '../types.ts';

export interface ActionsState {
  defaults: ActionOptions;
  /** Keeps the live values of a call. Without a host there is no such function, and none is kept. */
  hold?(id: string, live: unknown[], args?: Snapshot): void;
}

/** @internal */
declare module '../../api/shared-state.ts' {
  interface SharedStates {
    actions: ActionsState;
  }
}

export const getActionsState = (): ActionsState =>
  getSharedState('actions', () => ({
    defaults: { depth: DEFAULT_DEPTH, clearOnStoryChange: true, limit: DEFAULT_LIMIT },
  }));
