import { HooksContext } from '../addons/api/preview/hooks-context.ts';
import { logger } from '../logger/logger.ts';
import type { PlayContext } from './annotations.ts';
import {
  computeStateFields,
  createContext,
  createStoryFields,
  type StoryState,
} from './create-context.ts';
import { keepIfEqual, keepWrites } from './keep-writes.ts';
import type { PreparedStory } from './prepare-story.ts';

export interface StoryRunOptions {
  story: PreparedStory;
  canvasElement: HTMLElement;
  getState(): StoryState;
  /** More fields for the context, from whoever draws the story. @default none */
  fields?: object;
  /** Takes what a cleanup throws. @default logs it */
  onCleanupError?(error: unknown): void;
}

/** One context, which each step hands to the next, and the state that it was made from. */
interface Pass {
  state: StoryState;
  context: PlayContext;
}

/** The context of one mount of a story, and the steps that fill it. It draws nothing. */
export class StoryRun {
  readonly hooks = new HooksContext();
  private readonly options: StoryRunOptions;
  private readonly aborter = new AbortController();
  private readonly cleanups: (() => unknown)[] = [];
  private extension: object | undefined;
  private pass: Pass | undefined;
  private latestLoad = 0;

  constructor(options: StoryRunOptions) {
    this.options = options;
  }

  get closed(): boolean {
    return this.aborter.signal.aborted;
  }

  /** Whether the story has loaders or a `beforeEach`. */
  get hasSteps(): boolean {
    const { loaders, beforeEach } = this.options.story;
    return loaders.length > 0 || beforeEach.length > 0;
  }

  /** The context for the current args and globals, with all that the story's steps wrote to it. */
  getContext(): PlayContext {
    const { story, getState } = this.options;
    const state = getState();
    this.pass ??= this.createPass();
    const last = this.pass;
    if (last.state.args === state.args && last.state.globals === state.globals) return last.context;
    const given = computeStateFields(story, last.state);
    const next = computeStateFields(story, state);
    const context = createContext(story, {
      ...last.context,
      ...next,
      args: keepWrites(given.args, last.context.args, next.args),
      globals: keepWrites(given.globals, last.context.globals, next.globals),
    });
    this.pass = { state, context };
    return context;
  }

  /** Runs all that comes before the first render. Returns a promise only if there is any. */
  setUp(): Promise<void> | undefined {
    const { extendContext, play, afterEach } = this.options.story;
    const context = this.getContext();
    const extending = extendContext?.(context, !!play || afterEach.length > 0);
    return extending || this.hasSteps ? this.runSetUp(context, extending) : undefined;
  }

  /** Runs the loaders and `beforeEach` on a new context, and says whether that is still the latest. */
  async reload(): Promise<boolean> {
    const load = ++this.latestLoad;
    const isWanted = () => load === this.latestLoad && !this.closed;
    const pass = this.createPass();
    await this.runSteps(pass.context, isWanted);
    if (!isWanted()) return false;
    const { args, globals, originalStoryFn } = this.getContext();
    pass.context.args = keepIfEqual(args, pass.context.args);
    pass.context.globals = keepIfEqual(globals, pass.context.globals);
    // What `mount(ui)` gave stays on show.
    pass.context.originalStoryFn = originalStoryFn;
    this.pass = pass;
    return true;
  }

  /** Ends the run, but for its cleanups. */
  abort(): void {
    this.aborter.abort();
    this.hooks.clean();
  }

  /** Ends the run. Returns a promise only if a `beforeEach` left a cleanup to run. */
  close(): Promise<void> | undefined {
    this.abort();
    return this.cleanups.length ? this.runCleanups() : undefined;
  }

  readonly reportCleanup = (error: unknown): void => {
    const { onCleanupError, story } = this.options;
    if (onCleanupError) onCleanupError(error);
    else logger.error(`previewkit: a cleanup of the story "${story.info.id}" threw.`, error);
  };

  private createPass(): Pass {
    const { story, canvasElement, getState, fields } = this.options;
    const state = getState();
    const context = createContext(story, {
      ...createStoryFields(story),
      ...computeStateFields(story, state),
      hooks: this.hooks,
      canvasElement,
      abortSignal: this.aborter.signal,
      ...fields,
      ...this.extension,
    });
    return { state, context };
  }

  private async runSetUp(context: PlayContext, extending?: Promise<object>): Promise<void> {
    if (extending) this.extension = await extending;
    Object.assign(context, this.extension);
    await this.runSteps(context, () => !this.closed);
  }

  private async runSteps(context: PlayContext, isWanted: () => boolean): Promise<void> {
    const { loaders, beforeEach } = this.options.story;
    for (const group of loaders) {
      if (!isWanted()) return;
      const results = await Promise.all(group.map((loader) => loader(context)));
      context.loaded = Object.assign({}, context.loaded, ...results);
    }
    for (const step of beforeEach) {
      if (!isWanted()) return;
      const cleanup = await step(context);
      if (typeof cleanup !== 'function') continue;
      if (this.closed) await cleanup();
      else this.cleanups.push(cleanup as () => unknown);
    }
  }

  private async runCleanups(): Promise<void> {
    for (const cleanup of this.cleanups.splice(0).reverse()) {
      try {
        await cleanup();
      } catch (error) {
        this.reportCleanup(error);
      }
    }
  }
}
