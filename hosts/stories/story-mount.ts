import { HooksContext } from '../../addons/api/preview/hooks-context.ts';
import type { ContextStoryFn, StoryContext } from '../../addons/api/preview/types.ts';
import {
  PLAY_FUNCTION_THREW_EXCEPTION,
  STORY_RENDER_PHASE_CHANGED,
  STORY_RENDERED,
  STORY_THREW_EXCEPTION,
} from '../../channel/core-events.ts';
import type { ErrorReport, RenderPhase } from '../../channel/events.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { logger } from '../../logger/logger.ts';
import type { PreparedStory } from './prepare-story.ts';
import type { CreateRenderer, Renderer } from './renderer.ts';

export interface StoryMountOptions {
  story: PreparedStory;
  channel: ChannelLike;
  canvasElement: HTMLElement;
  createRenderer: CreateRenderer;
  /** The parts of the context that change while the story is shown. */
  getState(): Pick<StoryContext, 'args' | 'globals' | 'viewMode'>;
}

export function toErrorReport(error: unknown): ErrorReport {
  const { name, message, stack } = Object(error) as Partial<Error>;
  return typeof message === 'string'
    ? { name: name ?? 'Error', message, stack }
    : { name: 'Error', message: String(error) };
}

/** One story from its loaders to its cleanup. It never waits where there is nothing to wait for. */
export class StoryMount {
  /** Resolves when the story has rendered and played, has failed, or is closed. */
  readonly finished: Promise<void>;
  private readonly options: StoryMountOptions;
  private readonly hooks = new HooksContext();
  private readonly aborter = new AbortController();
  private readonly cleanups: (() => unknown)[] = [];
  private readonly storyFn: ContextStoryFn;
  private finish = () => {};
  private renderer: Renderer | undefined;
  private loaded: StoryContext['loaded'] = {};
  private latestLoad = 0;
  private stage: 'mounting' | 'playing' | 'shown' = 'mounting';
  private awaitsCommit = false;

  constructor(options: StoryMountOptions) {
    this.options = options;
    this.storyFn = options.story.decorate();
    this.hooks.onUpdate = () => this.render();
    this.finished = new Promise((resolve) => {
      this.finish = resolve;
    });
  }

  /** @param previous The cleanup of the story before, where that is still running. */
  async start(previous?: Promise<unknown>): Promise<void> {
    const { story, canvasElement, createRenderer } = this.options;
    this.enter('loading');
    try {
      if (previous) await previous;
      if (story.loaders.length && !this.closed) await this.load();
      for (const beforeEach of story.beforeEach) {
        if (this.closed) return;
        const cleanup = await beforeEach(this.getContext());
        if (typeof cleanup !== 'function') continue;
        if (this.closed) await cleanup();
        else this.cleanups.push(cleanup as () => unknown);
      }
      if (this.closed) return;
      this.renderer = createRenderer(canvasElement);
      this.enter('rendering');
      this.render();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Renders with the current args and globals at once, and again when the loaders have run. */
  update(): void {
    if (!this.renderer) return;
    this.hooks.requestRender();
    if (!this.options.story.loaders.length) return;
    this.load().then(
      (isLatest) => isLatest && this.render(),
      (error) => this.fail(error),
    );
  }

  /** Unmounts the story. Returns a promise only if a `beforeEach` left a cleanup to run. */
  close(): Promise<void> | undefined {
    this.aborter.abort();
    this.renderer?.unmount();
    this.renderer = undefined;
    this.hooks.clean();
    this.finish();
    return this.cleanups.length ? this.runCleanups() : undefined;
  }

  private get closed(): boolean {
    return this.aborter.signal.aborted;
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

  private getContext(loaded = this.loaded): StoryContext {
    const { story, canvasElement, getState } = this.options;
    return {
      ...story.info,
      ...getState(),
      hooks: this.hooks,
      loaded,
      canvasElement,
      abortSignal: this.aborter.signal,
    };
  }

  /** Runs the loaders, and says whether no later run has overtaken this one. */
  private async load(): Promise<boolean> {
    const run = ++this.latestLoad;
    let loaded = {};
    for (const group of this.options.story.loaders) {
      const context = this.getContext(loaded);
      loaded = Object.assign(
        {},
        loaded,
        ...(await Promise.all(group.map((loader) => loader(context)))),
      );
    }
    if (run === this.latestLoad) this.loaded = loaded;
    return run === this.latestLoad;
  }

  private render(): void {
    if (this.hooks.currentPhase !== 'NONE') {
      // Asked for from inside a render. A timer, so that an endless loop cannot freeze the page.
      setTimeout(() => this.render());
      return;
    }
    this.awaitsCommit = true;
    this.renderer?.render({
      storyFn: this.storyFn,
      context: this.getContext(),
      onCommit: () => this.commit(),
      onError: (error) => this.fail(error),
    });
  }

  private commit(): void {
    const wasAsked = this.awaitsCommit;
    this.awaitsCommit = false;
    try {
      this.hooks.triggerEffects();
    } catch (error) {
      this.fail(error);
      return;
    }
    if (!wasAsked || this.closed) return;
    if (this.stage === 'mounting') void this.play();
    else if (this.stage === 'shown') this.complete();
  }

  private async play(): Promise<void> {
    const { story, channel } = this.options;
    this.stage = 'playing';
    try {
      if (story.play) {
        // Leaves the framework's commit first: events fired inside it would not render.
        await undefined;
        this.enter('playing');
        if (!this.closed) await story.play(this.getContext());
        this.enter('played');
      }
    } catch (error) {
      if (!this.closed) {
        logger.error(`previewkit: the play function of "${story.info.id}" threw.`, error);
        channel.emit(PLAY_FUNCTION_THREW_EXCEPTION, toErrorReport(error));
      }
    }
    this.stage = 'shown';
    this.complete();
  }

  private complete(): void {
    if (this.closed) return;
    this.enter('completed');
    this.options.channel.emit(STORY_RENDERED, this.options.story.info.id);
    this.finish();
  }

  private fail(error: unknown): void {
    if (this.closed) return;
    logger.error(`previewkit: the story "${this.options.story.info.id}" threw.`, error);
    this.enter('errored');
    this.options.channel.emit(STORY_THREW_EXCEPTION, toErrorReport(error));
    this.finish();
  }

  private enter(newPhase: RenderPhase): void {
    if (this.closed) return;
    this.options.channel.emit(STORY_RENDER_PHASE_CHANGED, {
      newPhase,
      storyId: this.options.story.info.id,
    });
  }
}
