import { getSharedState } from '../../../addons/api/shared-state.ts';

/** A call of the test package that is about to be made. */
export interface Call {
  kind: 'query' | 'input' | 'wait' | 'assertion';
  /** What it is made on: a name such as `screen`, or a call such as `expect(value)`. */
  owner?: string | { name: string; value: unknown };
  /** The properties from there on, such as `not` and `toBe`. */
  path: string[];
  fn: (...args: unknown[]) => unknown;
  self: unknown;
  args: unknown[];
  /** Whether it returns a promise, and so can wait for its turn. */
  canWait?: boolean;
}

/** Makes each call, and lists it. */
export interface CallRunner {
  run(call: Call): unknown;
}

/** @internal */
declare module '../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'play-calls': { log?: CallRunner };
  }
}

/** `log` is that of the play function which is running. */
export const getActive = (): { log?: CallRunner } => getSharedState('play-calls', () => ({}));
