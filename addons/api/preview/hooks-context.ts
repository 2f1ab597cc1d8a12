import { FORCE_RE_RENDER, STORY_RENDERED } from '../../../channel/core-events.ts';
import type { UserValue } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import { logger } from '../../../logger/logger.ts';
import { getChannel } from '../window-channel.ts';
import {
  createHookOrderError,
  type Effect,
  type Hook,
  type HookFrame,
  hookScope,
} from './hook-frame.ts';

const MAX_RERENDERS = 25;

/** The hooks of one decorator or story function at one place in the chain. */
interface Slot {
  hooks: Hook[];
  mounted: boolean;
  /** The effects of its latest run. Empty when the latest render skipped it. */
  wanted: Effect[];
}

const createLoopError = () =>
  new Error(
    `previewkit: too many re-renders: state changed ${MAX_RERENDERS} times in a row while the story rendered. Set state from an event, or from an effect with dependencies.`,
  );

const isStateHook = (hook: Hook) => ['useState', 'useReducer', 'useRef'].includes(hook.name);

/** The state of all hooks of one mounted story. */
export class HooksContext<Context extends { id: string } = UserValue>
  implements HookFrame<Context>
{
  /** Whether a function is running now, and if so whether for the first time. */
  currentPhase: HookFrame['currentPhase'] = 'NONE';
  /** The hooks of the running function. */
  currentHooks: Hook[] = [];
  /** Which of `currentHooks` the next hook call gets. */
  nextHookIndex = 0;
  /** The effects that the running function has asked for so far. */
  currentEffects: Effect[] = [];
  /** The name of the running function, for messages. */
  currentDecoratorName: string | null = null;
  /** The context of the latest render. */
  currentContext: Context | null = null;
  /** Whether state changed while the function ran, so that it has to run again. */
  hasUpdates = false;
  /** Renders the story again after a state change. A host may replace it. */
  onUpdate = (): void => getChannel().emit(FORCE_RE_RENDER);

  private readonly slotsByFunction = new Map<object, Slot[]>();
  private readonly slots = new Set<Slot>();
  /** The effects that may have to start, in the order of their hooks' calls, as in Storybook. */
  private readonly queued = new Set<Effect>();
  private readonly running = new Set<Effect>();
  /** Values given to `setHookState` for an index that no hook has. */
  private readonly looseState = new Map<number, unknown>();
  /** Set while a render's effects wait for STORY_RENDERED. */
  private stopWaiting: (() => void) | undefined;
  /**
   * A streak is a run of renders, each asked for by an effect of the one before. A long one is an
   * endless loop. This is the length that it will have at the next render.
   */
  private nextStreak = 0;
  /** The length of the streak at the render whose effects are running. Unset outside effects. */
  private runningStreak: number | undefined;

  /** Runs one whole render of the story. Its effects wait for `triggerEffects`. */
  render<Result>(context: Context, render: () => Result): Result {
    this.currentContext = context;
    for (const slot of this.slots) slot.wanted = [];
    this.queued.clear();
    this.stopWaiting ??= listen(getChannel(), {
      [STORY_RENDERED]: (id) => id === this.currentContext?.id && this.triggerEffects(),
    });
    return render();
  }

  /** Runs one function with its own hooks. `occurrence` tells apart two uses of one decorator. */
  run<Result>(fn: { name: string }, occurrence: number, call: () => Result): Result {
    const slots = this.slotsByFunction.get(fn) ?? [];
    this.slotsByFunction.set(fn, slots);
    slots[occurrence] ??= { hooks: [], mounted: false, wanted: [] };
    const slot = slots[occurrence];
    if (this.currentPhase !== 'NONE') return this.runSlot(slot, fn.name, call);

    // A framework can run a part of the chain on its own, as React does when its state changes.
    // No STORY_RENDERED follows then, so the effects start in a microtask.
    if (!this.stopWaiting) {
      queueMicrotask(() => {
        if (!this.stopWaiting) this.triggerEffects();
      });
    }
    for (let rerenders = 0; rerenders <= MAX_RERENDERS; rerenders++) {
      this.hasUpdates = false;
      const result = this.runSlot(slot, fn.name, call);
      if (!this.hasUpdates) return result;
    }
    throw createLoopError();
  }

  /** Asks for another render, unless the story has been left. */
  requestRender(): void {
    if (!this.currentContext) return;
    this.expectRender();
    this.onUpdate();
  }

  /**
   * Notes the cause of a render that the host will start later, so that a loop is still seen.
   * @internal
   */
  expectRender(): void {
    this.nextStreak = this.runningStreak === undefined ? 0 : this.runningStreak + 1;
  }

  /** Cleans up the effects that the latest render dropped, then starts those that it added. */
  triggerEffects(): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    const streak = this.nextStreak;
    const outerStreak = this.runningStreak;
    this.nextStreak = 0;
    if (streak > MAX_RERENDERS) throw createLoopError();
    this.runningStreak = streak;
    try {
      this.runEffects();
    } finally {
      this.runningStreak = outerStreak;
    }
  }

  /** The next hook of the running function. Storybook's own hooks call this. */
  getNextHook(): Hook | undefined {
    return this.currentHooks[this.nextHookIndex++];
  }

  /** Runs every cleanup and forgets all state. */
  clean(): void {
    this.currentContext = null;
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    this.resetHookState();
  }

  /** The context of the latest render. */
  getRenderContext(): Context | null {
    return this.currentContext;
  }

  /** The value of a hook: counted in the running function, or else through the whole story. */
  getHookState(index: number): unknown {
    const hook = this.findHook(index);
    if (!hook) return this.looseState.get(index);
    return isStateHook(hook)
      ? (hook.memoizedState as { current: unknown }).current
      : hook.memoizedState;
  }

  /** Replaces the value of a hook. The next render sees it. */
  setHookState(index: number, value: unknown): void {
    const hook = this.findHook(index);
    if (!hook) this.looseState.set(index, value);
    else if (isStateHook(hook)) (hook.memoizedState as { current: unknown }).current = value;
    else hook.memoizedState = value;
  }

  /** Runs every cleanup, so that the next render mounts each hook afresh. */
  resetHookState(): void {
    this.slotsByFunction.clear();
    this.slots.clear();
    this.queued.clear();
    this.looseState.clear();
    this.nextStreak = 0;
    this.destroyExcept([]);
  }

  private findHook(index: number): Hook | undefined {
    if (this.currentPhase !== 'NONE') return this.currentHooks[index];
    return [...this.slotsByFunction.values()].flat().flatMap((slot) => slot.hooks)[index];
  }

  private runSlot<Result>(slot: Slot, name: string, call: () => Result): Result {
    const { currentPhase, currentHooks, nextHookIndex, currentEffects, currentDecoratorName } =
      this;
    const outerFrame = hookScope.STORYBOOK_HOOKS_CONTEXT;
    this.queueEffects();
    if (!slot.mounted) slot.hooks = [];
    this.currentPhase = slot.mounted ? 'UPDATE' : 'MOUNT';
    this.currentHooks = slot.hooks;
    this.nextHookIndex = 0;
    this.currentEffects = [];
    this.currentDecoratorName = name;
    hookScope.STORYBOOK_HOOKS_CONTEXT = this;
    try {
      const result = call();
      if (slot.mounted && this.nextHookIndex < slot.hooks.length) {
        throw createHookOrderError(this, 'fewer hooks than in its last render');
      }
      slot.mounted = true;
      slot.wanted = this.currentEffects;
      this.slots.add(slot);
      this.queueEffects();
      return result;
    } finally {
      if (outerFrame) hookScope.STORYBOOK_HOOKS_CONTEXT = outerFrame;
      else delete hookScope.STORYBOOK_HOOKS_CONTEXT;
      Object.assign(this, {
        currentPhase,
        currentHooks,
        nextHookIndex,
        currentEffects,
        currentDecoratorName,
      });
    }
  }

  private queueEffects(): void {
    for (const effect of this.currentEffects) this.queued.add(effect);
  }

  private runEffects(): void {
    const getWanted = () => [...this.slots].flatMap((slot) => slot.wanted);
    this.destroyExcept(getWanted());
    for (const effect of [...this.queued]) {
      this.queued.delete(effect);
      // A host that renders at once comes back here from inside an effect, so check each time.
      if (this.running.has(effect) || !getWanted().includes(effect)) continue;
      this.running.add(effect);
      effect.destroy = effect.create();
      // The effect may have ended its own story, before its cleanup was known.
      if (!this.running.has(effect)) this.destroy(effect);
    }
  }

  private destroyExcept(kept: Effect[]): void {
    for (const effect of [...this.running]) {
      if (!kept.includes(effect) && this.running.delete(effect)) this.destroy(effect);
    }
  }

  private destroy(effect: Effect): void {
    const { destroy } = effect;
    effect.destroy = undefined;
    try {
      if (typeof destroy === 'function') destroy();
    } catch (error) {
      logger.error('previewkit: the cleanup of an effect threw.', error);
    }
  }
}
