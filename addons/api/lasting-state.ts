import type { ChannelLike } from '../../channel/types.ts';
import { getSharedState } from './shared-state.ts';

/** What addons keep, by name, while a host stops them and starts them again. */
export type LastingState = Map<string, { value: unknown; dispose(): void }>;

/** @internal */
declare module './shared-state.ts' {
  interface SharedStates {
    lasting: WeakMap<ChannelLike, LastingState>;
  }
}

const getStates = () => getSharedState('lasting', () => new WeakMap());

/** Lets the addons that start on this channel keep their state, until the result is called. */
export function offerLastingState(channel: ChannelLike, state: LastingState): () => void {
  getStates().set(channel, state);
  return () => void getStates().delete(channel);
}

/**
 * A value that outlives a restart of the addon, where the host offers that. The addon calls
 * `release` as it stops, and `dispose` runs when the value is not wanted any more.
 * @example
 * const { value: notes, release } = acquireLasting(channel, 'notes.list', (): string[] => []);
 */
export function acquireLasting<Value>(
  channel: ChannelLike,
  name: string,
  create: () => Value,
  dispose?: (value: Value) => void,
): { value: Value; release(): void } {
  const state = getStates().get(channel);
  const value = (state?.get(name)?.value as Value | undefined) ?? create();
  const kept = { value, dispose: () => dispose?.(value) };
  state?.set(name, kept);
  return { value, release: state ? () => {} : kept.dispose };
}
