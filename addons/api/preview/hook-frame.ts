import type { UserValue } from '../../../channel/events.ts';

export interface Hook {
  name: string;
  deps?: readonly unknown[];
  memoizedState?: unknown;
}

export interface Effect {
  create(): unknown;
  destroy?: unknown;
}

/**
 * What the hooks read and write while a decorator or story runs. The global's name and these
 * fields are Storybook's, so our hooks run in its renderer and its hooks run in ours.
 */
export interface HookFrame<Context = UserValue> {
  currentPhase: 'NONE' | 'MOUNT' | 'UPDATE';
  currentHooks: Hook[];
  getNextHook(): Hook | undefined;
  currentEffects: Effect[];
  currentDecoratorName: string | null;
  currentContext: Context | null;
  hasUpdates: boolean;
  /** Ours alone: renders the story again after a state change. */
  requestRender?(): void;
}

export const hookScope = globalThis as { STORYBOOK_HOOKS_CONTEXT?: HookFrame };

export const createHookOrderError = (frame: HookFrame, problem: string): Error =>
  new Error(
    `previewkit: ${frame.currentDecoratorName || 'a decorator or story'} called ${problem}. Call the same hooks in the same order on every render, never under a condition or after an early return.`,
  );
