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
import type { CreateRenderer, Renderer } from './renderer.ts';
import { runPlay } from './run-play.ts';
import { StoryRun, type StoryRunOptions } from './story-run.ts';
import { toErrorReport } from './to-error-report.ts';

export interface StoryMountOptions extends StoryRunOptions {
  channel: ChannelLike;
  createRenderer: CreateRenderer;
  /** Takes what a story or its `play` throws. @default logs it */
  onError?(error: unknown): void;
}

/** As in Storybook, a `play` renders the story itself if its parameter destructures `mount`. */
const destructuresMount = (play: unknown) =>
  /^[^(]*\(\s*\{[^)]*?(?<![\w$])(?<!:\s*)mount\b/.test(String(play));

/** One story from its loaders to its cleanup. It never waits where there is nothing to wait for. */
export class StoryMount {
  /** Resolves when the story has rendered and played, has failed, or is closed. */
  readonly finished: Promise<void>;
  private readonly options: StoryMountOptions;
  private readonly run: StoryRun;
  private storyFn: ContextStoryFn;
  private finish = () => {};
  private renderer: Renderer | undefined;
  private stage: 'mounting' | 'playing' | 'shown' = 'mounting';
  private awaitsCommit = false;
  /** Whether the story has thrown since its last commit. */
  private broken = false;
  /** Settles the `mount()` that a play function waits for. */
  private mounting: { resolve(): void; reject(error: unknown): void } | undefined;

  constructor(options: StoryMountOptions) {
    this.options = options;
    this.run = new StoryRun(options);
    this.storyFn = options.story.decorate();
    this.run.hooks.onUpdate = () => this.render();
    this.finished = new Promise((resolve) => {
      this.finish = resolve;
    });
  }

  /** @param previous The cleanup of the story before, where that is still running. */
  async start(previous?: Promise<unknown>): Promise<void> {
    this.enter('loading');
    try {
      if (previous) await previous;
      const settingUp = !this.run.closed && this.run.setUp();
      if (settingUp) await settingUp;
      if (destructuresMount(this.options.story.play)) void this.play();
      else this.firstRender();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Renders with the current args and globals at once, and again when the loaders have run. */
  update(): void {
    if (!this.renderer) return;
    this.run.hooks.requestRender();
    if (!this.options.story.loaders.length) return;
    this.run.load().then(
      (isLatest) => isLatest && this.render(),
      (error) => this.fail(error),
    );
  }

  /** Unmounts the story. Returns a promise only if a `beforeEach` left a cleanup to run. */
  close(): Promise<void> | undefined {
    const cleaning = this.run.close(() => {
      this.renderer?.unmount();
      this.renderer = undefined;
    });
    this.finish();
    return cleaning;
  }

  private firstRender(): void {
    if (this.run.closed) return;
    this.renderer ??= this.options.createRenderer(this.options.canvasElement);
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
      context: this.run.getContext(),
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

  /** The `mount` of a play function. */
  private readonly mount = async (ui?: unknown) => {
    const { story } = this.options;
    if (!destructuresMount(story.play)) {
      throw new Error(
        'previewkit: mount() needs to be destructured in the parameter of play, as in `play: async ({ mount }) => {}`.',
      );
    }
    if (ui !== undefined) this.storyFn = story.decorate(() => ui);
    await new Promise<void>((resolve, reject) => {
      this.mounting = { resolve, reject };
      this.firstRender();
    });
    await this.renderer?.settle?.();
    this.enter('playing');
    return this.run.getContext().canvas;
  };

  private async play(): Promise<void> {
    const { story, channel } = this.options;
    const getContext = () => this.run.getPlayContext({ mount: this.mount });
    this.stage = 'playing';
    try {
      if (story.play || story.afterEach.length) {
        // This also leaves the framework's commit: events fired inside it would not render.
        await this.renderer?.settle?.();
        this.enter('playing');
        if (story.play && !this.run.closed) await runPlay(story.play, getContext());
        if (!this.renderer && !this.run.closed) {
          throw new Error(
            'previewkit: play destructures `mount` but never calls it, so the story did not render.',
          );
        }
        for (const afterEach of story.afterEach)
          if (!this.run.closed) await afterEach(getContext());
        this.enter('played');
      }
    } catch (error) {
      if (!this.run.closed) {
        this.report(`the play function of "${story.info.id}"`, error);
        this.enter('errored');
        channel.emit(PLAY_FUNCTION_THREW_EXCEPTION, toErrorReport(error));
      }
    }
    this.stage = 'shown';
    this.complete();
  }

  private complete(): void {
    if (this.run.closed || this.broken) return;
    this.enter('completed');
    this.options.channel.emit(STORY_RENDERED, this.options.story.info.id);
    this.finish();
  }

  private fail(error: unknown): void {
    if (this.run.closed) return;
    this.report(`the story "${this.options.story.info.id}"`, error);
    this.broken = true;
    this.mounting?.reject(error);
    this.enter('errored');
    this.options.channel.emit(STORY_THREW_EXCEPTION, toErrorReport(error));
    this.finish();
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
