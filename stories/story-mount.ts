import type { ContextStoryFn } from '../addons/api/preview/types.ts';
import {
  PLAY_FUNCTION_THREW_EXCEPTION,
  STORY_RENDER_PHASE_CHANGED,
  STORY_RENDERED,
  STORY_THREW_EXCEPTION,
} from '../channel/core-events.ts';
import type { ErrorReport, RenderPhase } from '../channel/events.ts';
import type { ChannelLike } from '../channel/types.ts';
import { logger } from '../logger/logger.ts';
import { createCustomRenderer } from './create-custom-renderer.ts';
import { createDefaultMount } from './default-mount.ts';
import type { ListenForUncaught } from './listen-for-uncaught.ts';
import { type LoadCallLog, PlayReporter } from './play-report/play-reporter.ts';
import type { CreateRenderer, Renderer } from './renderer.ts';
import { runPlay } from './run-play.ts';
import { StoryRun, type StoryRunOptions } from './story-run.ts';
import { STORY_FINISHED, UNHANDLED_ERRORS } from './storybook-events.ts';
import { toErrorReport } from './to-error-report.ts';
import { usesMount } from './uses-mount.ts';
import type { CreateJudge, Judge } from './verdict/judge.ts';
import { LOADING_REPORT } from './verdict/loading-report.ts';
import { StoryLeftError, watchPromise } from './verdict/owner.ts';

export interface StoryMountOptions extends StoryRunOptions {
  channel: ChannelLike;
  createRenderer: CreateRenderer;
  unmountsFirst?: boolean;
  createJudge?: CreateJudge;
  loadCallLog?: LoadCallLog;
  /** Takes what a story or its `play` throws. @default logs it */
  onError?(error: unknown): void;
}

/** One story from its loaders to its cleanup. It never waits where there is nothing to wait for. */
export class StoryMount {
  /** Resolves when the story has played and, with a judge, is at rest. Or it has failed, or is closed. */
  readonly finished: Promise<void>;
  private readonly options: StoryMountOptions;
  private readonly run: StoryRun;
  /** Only for a story that has `play`, outside a docs page. */
  private readonly reporter: PlayReporter | undefined;
  private readonly judge: Judge | undefined;
  private readonly storyFn: ContextStoryFn;
  /** Whether `play` renders the story itself. */
  private readonly usesMount: boolean;
  private finish = () => {};
  private renderer: Renderer | undefined;
  private stage: 'loading' | 'mounting' | 'playing' | 'shown' = 'loading';
  /** Whether the args or globals changed before there was anything to update. */
  private missedUpdate = false;
  private playFailed = false;
  /** The first error that the judge found. New args undo one that new args caused. */
  private fault: { error: unknown; followsChange: boolean } | undefined;
  private hasEnded = false;
  /** Whether the args or globals changed after the end, so that the story is not as it played. */
  private isChanged = false;
  private awaitsCommit = false;
  /** Whether the story has thrown since its last commit. */
  private broken = false;
  /** Whether it has ever thrown. Fast Refresh may mend it without a word to whoever shows the error. */
  private hasThrown = false;
  /** Settles the `mount()` that a play function waits for. */
  private mounting: { resolve(): void; reject(error: unknown): void } | undefined;

  constructor(options: StoryMountOptions) {
    this.options = options;
    const { story, channel, getState, loadCallLog } = options;
    if (story.play && getState().viewMode !== 'docs')
      this.reporter = new PlayReporter(channel, story.info.id);
    this.judge = options.createJudge?.({
      story: story.info,
      hasPlay: !!story.play,
      getRenderer: () => this.renderer,
      getContext: () => this.run.getContext(),
      onFault: (error) => this.noteFault(error),
    });
    const runStep = this.reporter?.watchSteps(story.runStep) ?? story.runStep;
    const listsCalls = loadCallLog && !story.info.parameters.interactions?.disable;
    this.run = new StoryRun({
      ...options,
      story: {
        ...story,
        extendContext:
          (listsCalls && this.reporter?.watchCalls(story.extendContext, loadCallLog)) ||
          story.extendContext,
        runStep: (...args) => {
          if (this.run.closed) throw new StoryLeftError();
          return watchPromise(Promise.resolve(runStep(...args)), 'step');
        },
      },
      onCleanupError: this.judge?.noteCleanupError,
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

  /** Whether it stays true when Fast Refresh changes a component under it. */
  get outlastsEdit(): boolean {
    return (
      this.stage === 'shown' && !this.options.story.play && !this.hasThrown && !this.hasFailed()
    );
  }

  get isPlaying(): boolean {
    return this.stage === 'playing';
  }

  /** @param previous The cleanup of the story before, where that is still running. */
  async start(previous?: Promise<unknown>): Promise<void> {
    this.enter('loading');
    this.reporter?.plan();
    try {
      if (previous) await previous;
      if (this.run.closed) return;
      this.judge?.begin();
      this.missedUpdate = false;
      const settingUp = this.run.setUp();
      if (settingUp) await settingUp;
      if (this.options.story.mount && !this.usesMount && !this.renderer) await this.mount();
      this.stage = 'mounting';
      if (this.usesMount || this.renderer) void this.play();
      else this.firstRender();
    } catch (error) {
      if (!this.broken) this.fail(error);
      // New args may mend a first render that came from the project's `mount`.
      if (this.renderer) this.stage = 'mounting';
    }
  }

  /** Renders with the current args and globals at once, and again after loaders and `beforeEach`. */
  update(): void {
    this.missedUpdate = !this.renderer;
    if (!this.renderer) return;
    this.isChanged = this.hasEnded;
    if (this.fault?.followsChange) this.fault = undefined;
    if (this.run.hasSteps && this.renderer.waitsForLoaders) this.run.hooks.expectRender();
    else this.run.hooks.requestRender();
    if (!this.run.hasSteps) return;
    this.run.reload().then(
      (isLatest) => isLatest && this.render(),
      (error) => this.fail(error),
    );
  }

  /** Renders with the current args, and runs none of the story's steps. */
  rerender(): void {
    if (this.renderer) this.run.hooks.requestRender();
  }

  /** Judges the story anew, as it stands. */
  recheck(): void {
    if (this.options.story.afterEach.length) void this.play();
    else this.complete();
  }

  /** Unmounts the story. Returns a promise only if something is left to clean up. */
  close(): Promise<unknown> | undefined {
    const { renderer } = this;
    this.renderer = undefined;
    this.reporter?.close();
    this.mounting?.reject(new StoryLeftError());
    this.finish();
    const unmount = () => {
      const unmounting = renderer?.unmount();
      // The story may have rendered once more, and started effects, while the cleanups ran.
      this.run.hooks.clean();
      return unmounting || undefined;
    };
    if (this.judge) return this.judge.leave(() => this.run.close(), unmount);
    if (!this.options.unmountsFirst) return this.run.close()?.then(unmount) ?? unmount();
    this.run.abort();
    return unmount()?.then(() => this.run.close()) ?? this.run.close();
  }

  private firstRender(): void {
    if (this.run.closed) return;
    const { story, canvasElement, createRenderer } = this.options;
    this.renderer ??= story.renderToCanvas
      ? createCustomRenderer(story.renderToCanvas, canvasElement, this.run.reportCleanup)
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
        await (this.judge?.watchPlay(this.runSteps) ?? this.runSteps());
        this.reporter?.stopClock();
        this.enter('played');
      }
    } catch (error) {
      if (!this.run.closed) {
        this.playFailed = true;
        this.reporter?.fail(error);
        this.report(`the play function of "${story.info.id}"`, error);
        this.enter('errored');
        channel.emit(PLAY_FUNCTION_THREW_EXCEPTION, this.describe(error));
      }
    }
    this.stage = 'shown';
    this.complete();
    if (this.missedUpdate && this.run.hasSteps) this.update();
  }

  /** `play` and `afterEach`. */
  private readonly runSteps = async (listen?: ListenForUncaught): Promise<void> => {
    const { play, afterEach } = this.options.story;
    if (play && !this.run.closed) await runPlay(play, this.run.getContext(), listen);
    if (!this.renderer && !this.run.closed) {
      throw new Error(
        'previewkit: play destructures `mount` but never calls it, so the story did not render.',
      );
    }
    for (const step of afterEach) if (!this.run.closed) await step(this.run.getContext());
  };

  private complete(): void {
    if (this.run.closed || this.broken) return;
    if (!this.judge) this.reporter?.pass();
    this.enter('completed');
    this.options.channel.emit(STORY_RENDERED, this.options.story.info.id);
    if (!this.judge) this.announceEnd();
    void this.judge?.waitForRest().then((rest) => {
      if (rest && !this.broken) this.announceEnd(rest.loading);
    });
  }

  hasFailed(): boolean {
    const { reports } = this.run.getContext().reporting;
    const isFailure = (report: { status?: string }) => report?.status === 'failed';
    return this.broken || this.playFailed || !!this.fault || reports.some(isFailure);
  }

  private announceEnd(loading?: string): void {
    const { story, channel } = this.options;
    const { reports } = this.run.getContext().reporting;
    if (this.fault && !this.fault.followsChange) this.reporter?.fail(this.fault.error);
    else this.reporter?.pass();
    this.hasEnded = true;
    channel.emit(STORY_FINISHED, {
      storyId: story.info.id,
      status: this.hasFailed() ? 'error' : 'success',
      reporters: loading
        ? [...reports, { type: LOADING_REPORT, status: 'warning', result: loading }]
        : reports,
    });
    this.finish();
  }

  /** The story cannot be shown. */
  private fail(error: unknown): void {
    if (this.run.closed) return;
    this.judge?.forgetEscaped();
    this.report(`the story "${this.options.story.info.id}"`, error);
    this.broken = true;
    this.hasThrown = true;
    if (!this.isChanged && !(this.hasEnded && this.judge?.isUsed)) this.reporter?.fail(error);
    this.mounting?.reject(error);
    this.enter('errored');
    this.options.channel.emit(STORY_THREW_EXCEPTION, toErrorReport(error));
    this.announceEnd();
  }

  /** The story has failed, but stays on show. */
  private noteFault(error: unknown): void {
    if (this.fault) return;
    this.fault = { error, followsChange: this.isChanged };
    this.report(`the story "${this.options.story.info.id}"`, error);
    this.options.channel.emit(UNHANDLED_ERRORS, [this.describe(error)]);
    if (this.hasEnded) this.announceEnd();
  }

  private describe(error: unknown): ErrorReport {
    const report = toErrorReport(error);
    const hide = this.reporter?.hidePasswords;
    if (!hide) return report;
    return { ...report, message: hide(report.message), stack: report.stack && hide(report.stack) };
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
