import type { ProjectAnnotations } from '../addons/api/preview/types.ts';
import { ARG_TYPES_UPDATED } from '../channel/arg-types-event.ts';
import * as events from '../channel/core-events.ts';
import type { Args, Globals, ViewMode } from '../channel/events.ts';
import { listen } from '../channel/listen.ts';
import type { ChannelLike } from '../channel/types.ts';
import type { LoadCallLog } from './play-report/play-reporter.ts';
import { computeInitialGlobals, type PreparedStory } from './prepare-story.ts';
import { adoptArgTypes } from './prop-types/adopt-arg-types.ts';
import type { CreateRenderer } from './renderer.ts';
import { resetArgs } from './reset-args.ts';
import { StoryMount } from './story-mount.ts';
import type { CreateJudge } from './verdict/judge.ts';

export interface PreviewOptions {
  channel: ChannelLike;
  project: ProjectAnnotations;
  canvasElement: HTMLElement;
  createRenderer: CreateRenderer;
  /**
   * Whether a story unmounts before the cleanups of its `beforeEach`. In Storybook it does so in a
   * test, and after them in the browser. @default false
   */
  unmountsFirst?: boolean;
  /** With a judge, a story ends when it is at rest, and uncaught errors fail it. @default none */
  createJudge?: CreateJudge;
  /** With this, each call of `play` is listed for the Play panel. @default none */
  loadCallLog?: LoadCallLog;
  /** Takes what a story or its `play` throws. @default logs it */
  onError?(error: unknown): void;
}

/** Shows one story at a time, and keeps args and globals in step with the channel. */
export class Preview {
  /** Holds each new mount back until the promise that it returns resolves. */
  takeTurn?: (story: PreparedStory, finished: Promise<void>) => Promise<void> | undefined;
  private readonly options: PreviewOptions;
  private readonly initialGlobals: Globals;
  /** What the user changed, by story id. It outlives a change of story and a hot reload. */
  private readonly argChanges = new Map<string, Args>();
  private readonly stopListening: () => void;
  private userGlobals: Globals;
  private shown:
    | { story: PreparedStory; viewMode: ViewMode; args: Args; globals: Globals }
    | undefined;
  private lastId: string | undefined;
  private mount: StoryMount | undefined;
  private cleanup: Promise<unknown> | undefined;
  private isResting = false;

  constructor(options: PreviewOptions) {
    const { channel, project } = options;
    this.options = options;
    this.initialGlobals = computeInitialGlobals(project);
    this.userGlobals = this.initialGlobals;
    this.stopListening = listen(channel, {
      [events.UPDATE_STORY_ARGS]: ({ storyId, updatedArgs }) =>
        this.changeArgs(storyId, { ...this.argChanges.get(storyId), ...updatedArgs }),
      [events.RESET_STORY_ARGS]: ({ storyId, argNames }) =>
        this.changeArgs(storyId, resetArgs(this.argChanges.get(storyId), argNames)),
      [events.UPDATE_GLOBALS]: ({ globals }) => this.changeGlobals(globals),
      [events.FORCE_RE_RENDER]: () => this.mount?.update(),
      [events.FORCE_REMOUNT]: ({ storyId }) =>
        storyId === this.shown?.story.info.id && this.remount(),
    });
    channel.emit(events.SET_GLOBALS, {
      globals: this.userGlobals,
      globalTypes: project.globalTypes ?? {},
    });
  }

  /** The globals without those that a story fixes. */
  get globals(): Globals {
    return this.userGlobals;
  }

  /** Resolves when the story has rendered and played, has failed, or is replaced. */
  show(story: PreparedStory, viewMode: ViewMode = 'story'): Promise<void> {
    const { channel } = this.options;
    const { id, parameters, initialArgs, argTypes } = story.info;
    this.clear(id);
    const args = this.computeArgs(story);
    this.shown = { story, viewMode, args, globals: {} };
    channel.emit(events.STORY_PREPARED, { id, parameters, initialArgs, argTypes, args });
    this.announceGlobals();
    return this.remount();
  }

  /**
   * Unmounts the story. The promise resolves when its cleanups have run.
   * @param nextId The story that is selected from now on, even if it cannot be shown.
   */
  clear(nextId = this.lastId): Promise<unknown> | undefined {
    this.shown = undefined;
    const cleanup = this.unmount();
    const before = this.lastId;
    this.lastId = nextId;
    if (before && nextId && before !== nextId)
      this.options.channel.emit(events.STORY_CHANGED, nextId);
    return cleanup;
  }

  /** Unmounts the story for a docs page, where no story fixes a global for the others. */
  makeWayFor(pageId: string): Promise<unknown> | undefined {
    const cleanup = this.clear(pageId);
    this.announceGlobals();
    return cleanup;
  }

  /** Gives the story on show the `argTypes` of a newer preparation of it. It stays mounted, if it works. */
  updateArgTypes(next: PreparedStory): void {
    const { shown } = this;
    if (shown?.story.info.id !== next.info.id) return;
    const isAffected = adoptArgTypes(shown.story, next);
    if (isAffected) shown.args = this.computeArgs(shown.story);
    const { id, initialArgs, argTypes } = shown.story.info;
    this.options.channel.emit(ARG_TYPES_UPDATED, { id, initialArgs, argTypes, args: shown.args });
    const { mount } = this;
    if (!isAffected || !mount) return;
    if (!mount.hasFailed()) mount.rerender();
    // It may have failed for want of these types.
    void mount.finished.then(() => {
      if (mount === this.mount && mount.hasFailed()) void this.remount();
    });
  }

  /** Brings the verdict up to date after an edit to code that the story uses. */
  recheck(): void {
    if (this.mount?.outlastsEdit) this.mount.recheck();
    else void this.remount();
  }

  /** While it rests, a story is prepared and keeps its args, but is not mounted. */
  rest(isResting: boolean): void {
    if (isResting === this.isResting) return;
    this.isResting = isResting;
    void this.remount();
  }

  /** Keeps what the user changed in a story whose id has changed. */
  moveArgs(fromId: string, toId: string): void {
    const changes = this.argChanges.get(fromId);
    if (changes) this.argChanges.set(toId, changes);
    this.argChanges.delete(fromId);
  }

  /** What the user changed, for a page that takes this one's place. */
  listChanges(): { args: [string, Args][]; globals: Globals } {
    const isChanged = ([name, value]: [string, unknown]) => value !== this.initialGlobals[name];
    const globals = Object.fromEntries(Object.entries(this.userGlobals).filter(isChanged));
    return { args: [...this.argChanges], globals };
  }

  close(): Promise<unknown> | undefined {
    this.stopListening();
    return this.clear();
  }

  private unmount(): Promise<unknown> | undefined {
    const closing = this.mount?.close();
    this.mount = undefined;
    if (closing) {
      const cleanup = Promise.all([this.cleanup, closing]).then(() => {
        if (this.cleanup === cleanup) this.cleanup = undefined;
      });
      this.cleanup = cleanup;
    }
    return this.cleanup;
  }

  /**
   * Mounts the story afresh, and resolves at its verdict.
   * @param changes Take the place of parts of the story, such as its `play`, for this one mount.
   * @param fixedGlobals Are the globals until then.
   */
  async remount(changes?: Partial<PreparedStory>, fixedGlobals?: Globals): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    const previous = this.unmount();
    if (this.isResting) return;
    let fixed = fixedGlobals;
    const getState = () => {
      const { args, globals, viewMode } = shown;
      return { args, globals: fixed ?? globals, viewMode, userGlobals: this.userGlobals };
    };
    const story = changes ? { ...shown.story, ...changes } : shown.story;
    const mount = new StoryMount({ ...this.options, story, getState });
    void mount.finished.then(() => {
      fixed = undefined;
    });
    this.mount = mount;
    const turn = this.takeTurn?.(story, mount.finished);
    void mount.start(turn ? Promise.all([previous, turn]) : previous);
    return mount.finished;
  }

  /** An arg that was set to `undefined` is removed, as in Storybook. */
  computeArgs({ info }: PreparedStory): Args {
    const changes = this.argChanges.get(info.id) ?? {};
    const all = Object.entries({ ...info.initialArgs, ...changes });
    return Object.fromEntries(
      all.filter(([name, value]) => value !== undefined || !(name in changes)),
    );
  }

  private changeArgs(storyId: string, changes: Args): void {
    this.argChanges.set(storyId, changes);
    const { shown } = this;
    if (shown?.story.info.id !== storyId) return;
    shown.args = this.computeArgs(shown.story);
    this.options.channel.emit(events.STORY_ARGS_UPDATED, { storyId, args: shown.args });
    if (this.mount?.needsReplay) void this.remount();
    else this.mount?.update();
  }

  /** A global that is set to `undefined` goes back to its initial value, as in Storybook. */
  private changeGlobals(changes: Globals = {}): void {
    const values = Object.entries(changes).map(([name, value]) => [
      name,
      value === undefined ? this.initialGlobals[name] : value,
    ]);
    this.userGlobals = { ...this.userGlobals, ...Object.fromEntries(values) };
    this.announceGlobals();
    const { quietGlobals = [] } = this.options.project;
    const isQuiet = values.length > 0 && values.every(([name]) => quietGlobals.includes(name));
    if (!isQuiet) this.mount?.update();
  }

  private announceGlobals(): void {
    const { shown, userGlobals, initialGlobals } = this;
    const storyGlobals = shown?.story.storyGlobals ?? {};
    const globals = { ...userGlobals, ...storyGlobals };
    if (shown) shown.globals = globals;
    this.options.channel.emit(events.GLOBALS_UPDATED, {
      globals,
      initialGlobals,
      userGlobals,
      storyGlobals,
    });
  }
}
