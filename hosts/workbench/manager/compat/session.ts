import type { Manager } from '../../../../addons/api/manager/manager.ts';
import type { Store } from '../../../../addons/api/manager/store.ts';
import type { StorybookApi } from './api/create-api.ts';
import type { StorybookState } from './state.ts';

export interface Session {
  manager: Manager;
  state: Store<StorybookState>;
  api: StorybookApi;
  onFailure(addonId: string, error: unknown): void;
}

let session: Session | undefined;
const waiting: ((session: Session) => void)[] = [];

/** Nothing until every addon and `manager.*` have loaded, and never in the preview. */
export const getSession = (): Session | undefined => session;

export function whenStarted(callback: (session: Session) => void): void {
  if (session) callback(session);
  else waiting.push(callback);
}

export function startSession(started: Session): void {
  session = started;
  for (const callback of waiting.splice(0)) callback(started);
}
