import { HooksContext } from '../../addons/api/preview/hooks-context.ts';
import type { PlayFields, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import { logger } from '../../logger/logger.ts';
import type { PlayContext } from './annotations.ts';
import { applyArgTypes } from './apply-arg-types.ts';
import type { PreparedStory } from './prepare-story.ts';

export interface StoryRunOptions {
  story: PreparedStory;
  canvasElement: HTMLElement;
  /** The parts of the context that change while the story is shown. */
  getState(): Pick<StoryContext, 'args' | 'globals' | 'viewMode'>;
}

/** The context of one mount of a story, and the steps that fill it. It draws nothing. */
export class StoryRun {
  readonly hooks = new HooksContext();
  private readonly options: StoryRunOptions;
  private readonly aborter = new AbortController();
  private readonly cleanups: (() => unknown)[] = [];
  private extension: object | undefined;
  private loaded: StoryContext['loaded'] = {};
  private latestLoad = 0;
  /** Kept while its inputs last, because a loader or `beforeEach` may write to `context.args`. */
  private mapped: { from: Args; globals: object; args: Args } | undefined;

  constructor(options: StoryRunOptions) {
    this.options = options;
  }

  get closed(): boolean {
    return this.aborter.signal.aborted;
  }

  getContext(loaded = this.loaded): StoryContext {
    const { story, canvasElement, getState } = this.options;
    const { args, globals, viewMode } = getState();
    if (this.mapped?.from !== args || this.mapped.globals !== globals) {
      this.mapped = {
        from: args,
        globals,
        args: applyArgTypes(args, story.info.argTypes, globals),
      };
    }
    return {
      ...story.info,
      args: this.mapped.args,
      globals,
      viewMode,
      hooks: this.hooks,
      loaded,
      canvasElement,
      abortSignal: this.aborter.signal,
      // The names that decorators written for Storybook read.
      componentId: story.info.id.split('--')[0] as string,
      globalTypes: story.globalTypes,
      kind: story.info.title,
      story: story.info.name,
      unmappedArgs: args,
      originalStoryFn: story.render,
      ...(this.extension as PlayFields),
    };
  }

  /** The context for `play`. `overrides` come last. */
  getPlayContext(overrides: object): PlayContext {
    const context = { ...this.getContext() } as PlayContext;
    context.step = async (_label, play) => void (await play(context));
    // Storybook's addons report to this from `afterEach`.
    const reports: unknown[] = [];
    context.reporting = { reports, addReport: (report: unknown) => reports.push(report) };
    return Object.assign(context, overrides, { context });
  }

  /** Runs all that comes before the first render. Returns a promise only if there is any. */
  setUp(): Promise<void> | undefined {
    const { extendContext, play, afterEach, loaders, beforeEach } = this.options.story;
    const extending = extendContext?.(this.getContext(), !!play || afterEach.length > 0);
    return extending || loaders.length || beforeEach.length ? this.runSetUp(extending) : undefined;
  }

  /** Runs the loaders, and says whether no later run has overtaken this one. */
  async load(): Promise<boolean> {
    const run = ++this.latestLoad;
    let loaded = {};
    for (const group of this.options.story.loaders) {
      const context = this.getContext(loaded);
      const results = await Promise.all(group.map((loader) => loader(context)));
      loaded = Object.assign({}, loaded, ...results);
    }
    if (run === this.latestLoad) this.loaded = loaded;
    return run === this.latestLoad;
  }

  /**
   * Ends the run. Returns a promise only if a `beforeEach` left a cleanup to run.
   * @param unmount Runs once the run counts as closed, and before any cleanup.
   */
  close(unmount?: () => void): Promise<void> | undefined {
    this.aborter.abort();
    unmount?.();
    this.hooks.clean();
    return this.cleanups.length ? this.runCleanups() : undefined;
  }

  private async runSetUp(extending: Promise<object> | undefined): Promise<void> {
    if (extending) this.extension = await extending;
    if (!this.closed) await this.load();
    for (const beforeEach of this.options.story.beforeEach) {
      if (this.closed) return;
      const cleanup = await beforeEach(this.getContext());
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
        logger.error('previewkit: the cleanup of a beforeEach threw.', error);
      }
    }
  }
}
