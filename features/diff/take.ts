import type { PageState } from '../../stories/protocol/capture.ts';

/** What one side showed of a story, one time. */
export interface Take extends PageState {
  /** A PNG as Base64. It is empty if the page hung, crashed or could not load the story. */
  picture: string;
}

export type Side = 'base' | 'head';

export type Both<Value> = Record<Side, Value>;

export const SIDES: Side[] = ['base', 'head'];

/** Does something for both sides at once. */
export async function forBoth<Value>(run: (side: Side) => Promise<Value>): Promise<Both<Value>> {
  const [base, head] = await Promise.all([run('base'), run('head')]);
  return { base, head };
}

export const createFailedTake = (error: string): Take => ({
  width: 0,
  height: 0,
  elements: [],
  styles: [],
  text: '',
  actions: [],
  messages: [],
  unrest: [],
  error,
  picture: '',
});
