import type { ContextStoryFn } from '../../addons/api/preview/types.ts';
import {
  PLAY_FUNCTION_THREW_EXCEPTION,
  STORY_RENDER_PHASE_CHANGED,
  STORY_RENDERED,
  STORY_THREW_EXCEPTION,
} from '../../channel/core-events.ts';
import type { RenderPhase } from '../../channel/events.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { logger } from '../../logger/logger.ts';
import { createCustomRenderer } from './create-custom-renderer.ts';
import { createDefaultMount } from './default-mount.ts';
import { PlayReporter } from './play-report/play-reporter.ts';
import type { CreateRenderer, Renderer } from './renderer.ts';
import { runPlay } from './run-play.ts';
import { StoryRun, type StoryRunOptions } from './story-run.ts';
import { STORY_FINISHED } from './storybook-events.ts';
import { toErrorReport } from './to-error-report.ts';
import { usesMount } from './uses-mount.ts';

export interface StoryMountOptions extends StoryRunOptions {
  channel: ChannelLike;
  createRenderer: CreateRenderer;
  unmountsFirst?: boolean;
  /** Takes what a story or its `play` throws. @default logs it */
  onError?(error: unknown): void;
}

/** One story from its loaders to its cleanup. It never waits where there is nothing to wait for. */
export class StoryMount {
  /** Resolves when the story has rendered and played, has failed, or is closed. */
  readonly finished: Promise<void>;
  private readonly options: StoryMountOptions;
  private readonly run: StoryRun;
  /** Only for a story that has `play`, outside a docs page. */
  private readonly reporter: PlayReporter | undefined;
  private readonly storyFn: ContextStoryFn;
  /** Whether `play` renders the story itself. */
  private readonly usesMount: boolean;
  private finish = () => {};
  private renderer: Renderer | undefined;
  private stage: 'loading' | 'mounting' | 'playing' | 'shown' = 'loading';
  /** Whether the args or globals changed before there was anything to update. */
  private missedUpdate = false;
  private playFailed = false;
  private awaitsCommit = false;
  /** Whether the story has thrown since its last commit. */
  private broken = false;
  /** Settles the `mount()` that a play function waits for. */
  private mounting: { resolve(): void; reject(error: unknown): void } | undefined;

  constructor(options: StoryMountOptions) {
    this.options = options;
    const { story, channel, getState } = options;
    if (story.play && getState().viewMode !== 'docs')
      this.reporter = new PlayReporter(channel, story.info.id);
    this.run = new StoryRun({
      ...options,
      story: { ...story, runStep: this.reporter?.watchSteps(story.runStep) ?? story.runStep },
      fields: { mount: this.mount, renderToCanvas: this.renderToCanvas },
    });
    this.usesMount = usesMount(story.play);
    this.storyFn = story.decorate();
    this.run.hooks.onUpdate = () => this.render();
    this.finished = new Promise((resolve) => {
      this.finish = resolve;
    });
  }

  /** Whether new args need a new mount, because only `play` knows what to render with them. */
  get needsReplay(): boolean {
    return this.usesMount && this.stage === 'shown';
  }

  /** @param previous The cleanup of the story before, where that is still running. */
  async start(previous?: Promise<unknown>): Promise<void> {
    this.enter('loading');
    this.reporter?.plan();
    try {
      if (previous) await previous;
      this.missedUpdate = false;
      const settingUp = !this.run.closed && this.run.setUp();
      if (settingUp) await settingUp;
      if (this.options.story.mount && !this.usesMount && !this.renderer) await this.mount();
      this.stage = 'mounting';
      if (this.usesMount || this.renderer) void this.play();
      else this.firstRender();
    } catch (error) {
      if (!this.broken) this.fail(error);
    }
  }

  /** Renders with the current args and globals at once, and again after loaders and `beforeEach`. */
  update(): void {
    this.missedUpdate = !this.renderer;
    if (!this.renderer) return;
    this.run.hooks.requestRender();
    if (!this.run.hasSteps) return;
    this.run.reload().then(
      (isLatest) => isLatest && this.render(),
      (error) => this.fail(error),
    );
  }

  /** Unmounts the story. Returns a promise only if something is left to clean up. */
  close(): Promise<unknown> | undefined {
    const { renderer } = this;
    this.renderer = undefined;
    this.reporter?.close();
    this.finish();
    const unmount = () => {
      const unmounting = renderer?.unmount();
      // The story may have rendered once more, and started effects, while the cleanups ran.
      this.run.hooks.clean();
      return unmounting || undefined;
    };
    if (!this.options.unmountsFirst) return this.run.close()?.then(unmount) ?? unmount();
    this.run.abort();
    return unmount()?.then(() => this.run.close()) ?? this.run.close();
  }

  private firstRender(): void {
    if (this.run.closed) return;
    const { story, canvasElement, createRenderer } = this.options;
    this.renderer ??= story.renderToCanvas
      ? createCustomRenderer(story.renderToCanvas, canvasElement)
      : createRenderer(canvasElement, story.info.parameters);
    this.enter('rendering');
    this.render();
  }

  private render(): void {
    if (this.run.hooks.currentPhase !== 'NONE') {
      // Asked for from inside a render. A timer, so that an endless loop cannot freeze the page.
      setTimeout(() => this.render());
      return;
    }
    this.awaitsCommit = true;
    this.renderer?.render({
      storyFn: this.storyFn,
      // A copy, so that what a decorator writes to it lasts for one render.
      context: { ...this.run.getContext() },
      onCommit: () => this.commit(),
      onError: (error) => this.fail(error),
    });
  }

  private commit(): void {
    const wasAsked = this.awaitsCommit;
    this.awaitsCommit = false;
    this.broken = false;
    try {
      this.run.hooks.triggerEffects();
    } catch (error) {
      this.fail(error);
      return;
    }
    if (!wasAsked || this.run.closed) return;
    this.mounting?.resolve();
    if (this.stage === 'mounting') void this.play();
    else if (this.stage === 'shown') this.complete();
  }

  /** Mounts the story afresh, and resolves once it is on the page. */
  private readonly renderToCanvas = async (): Promise<void> => {
    const last = this.renderer;
    if (last) {
      this.renderer = undefined;
      this.run.hooks.resetHookState();
      await last.unmount();
    }
    await new Promise<void>((resolve, reject) => {
      this.mounting = { resolve, reject };
      this.firstRender();
    });
    await this.renderer?.settle?.();
  };

  /** The `mount` of the context. */
  private readonly mount = async (...args: unknown[]) => {
    if (this.stage === 'playing' && !this.usesMount) {
      throw new Error(
        'previewkit: mount() needs to be destructured from the context of play, as in `play: async ({ mount }) => {}`.',
      );
    }
    const createMount = this.options.story.mount ?? createDefaultMount;
    const result = await createMount(this.run.getContext())(...args);
    if (this.stage === 'playing') this.enter('playing');
    return result;
  };

  private async play(): Promise<void> {
    const { story, channel } = this.options;
    this.stage = 'playing';
    this.reporter?.start();
    try {
      if (story.play || story.afterEach.length) {
        // This also leaves the framework's commit: events fired inside it would not render.
        await this.renderer?.settle?.();
        this.enter('playing');
        if (story.play && !this.run.closed) await runPlay(story.play, this.run.getContext());
        if (!this.renderer && !this.run.closed) {
          throw new Error(
            'previewkit: play destructures `mount` but never calls it, so the story did not render.',
          );
        }
        for (const afterEach of story.afterEach)
          if (!this.run.closed) await afterEach(this.run.getContext());
        this.reporter?.pass();
        this.enter('played');
      }
    } catch (error) {
      if (!this.run.closed) {
        this.playFailed = true;
        this.reporter?.fail(error);
        this.report(`the play function of "${story.info.id}"`, error);
        this.enter('errored');
        channel.emit(PLAY_FUNCTION_THREW_EXCEPTION, toErrorReport(error));
      }
    }
    this.stage = 'shown';
    this.complete();
    if (this.missedUpdate && this.run.hasSteps) this.update();
  }

  private complete(): void {
    if (this.run.closed || this.broken) return;
    this.enter('completed');
    this.options.channel.emit(STORY_RENDERED, this.options.story.info.id);
    this.announceEnd();
  }

  private announceEnd(): void {
    const { story, channel } = this.options;
    const { reports } = this.run.getContext().reporting;
    const failed =
      this.broken ||
      this.playFailed ||
      reports.some((report: { status?: string }) => report?.status === 'failed');
    const status = failed ? 'error' : 'success';
    channel.emit(STORY_FINISHED, { storyId: story.info.id, status, reporters: reports });
    this.finish();
  }

  private fail(error: unknown): void {
    if (this.run.closed) return;
    this.report(`the story "${this.options.story.info.id}"`, error);
    this.broken = true;
    this.reporter?.fail(error);
    this.mounting?.reject(error);
    this.enter('errored');
    this.options.channel.emit(STORY_THREW_EXCEPTION, toErrorReport(error));
    this.announceEnd();
  }

  private report(what: string, error: unknown): void {
    if (this.options.onError) this.options.onError(error);
    else logger.error(`previewkit: ${what} threw.`, error);
  }

  private enter(newPhase: RenderPhase): void {
    if (this.run.closed) return;
    const storyId = this.options.story.info.id;
    this.options.channel.emit(STORY_RENDER_PHASE_CHANGED, { newPhase, storyId });
  }
}
