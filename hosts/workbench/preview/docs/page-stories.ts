import type { MountOptions } from '../../../../addons/docs/types.ts';
import * as events from '../../../../channel/core-events.ts';
import type { Args, Globals } from '../../../../channel/events.ts';
import { listen } from '../../../../channel/listen.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import { logger } from '../../../../logger/logger.ts';
import type { Project } from '../../../../stories/annotations.ts';
import type { FrameworkRuntime } from '../../../../stories/framework-runtime.ts';
import type { PreparedStory } from '../../../../stories/prepare-story.ts';
import type { Preview } from '../../../../stories/preview.ts';
import { adoptArgTypes } from '../../../../stories/prop-types/adopt-arg-types.ts';
import { StoryMount } from '../../../../stories/story-mount.ts';
import { FirstRenders } from './first-renders.ts';

export interface PageStoriesOptions {
  framework: FrameworkRuntime;
  channel: ChannelLike;
  preview: Preview;
  project: Project;
  /** Called when args or globals have changed. */
  onChange(): void;
}

interface Shown {
  /** The id of the story whose args it follows. */
  follows: string | undefined;
  update(): void;
  /** Resolves when it has rendered or failed. */
  finished: Promise<unknown>;
  /** A story in a frame has none. */
  mount?: StoryMount;
}

/** Runs the many stories of one docs page, each with its own args. */
export class PageStories {
  readonly firstRenders = new FirstRenders();
  private readonly options: PageStoriesOptions;
  private readonly stories: ReadonlyMap<string, PreparedStory>;
  // Kept, because a story and a block know a change by the object being another.
  private readonly args = new Map<string, Args>();
  private readonly globals = new Map<string, Globals>();
  private readonly shown = new Map<Shown, () => unknown>();
  private readonly cleanups = new Set<unknown>();
  private readonly stopListening: () => void;

  constructor(stories: ReadonlyMap<string, PreparedStory>, options: PageStoriesOptions) {
    this.stories = stories;
    this.options = options;
    // The preview listens to these too, and has taken in the change by now.
    this.stopListening = listen(options.channel, {
      [events.UPDATE_STORY_ARGS]: ({ storyId }) => this.followArgs(storyId),
      [events.RESET_STORY_ARGS]: ({ storyId }) => this.followArgs(storyId),
      [events.UPDATE_GLOBALS]: ({ globals }) => this.followGlobals(Object.keys(globals ?? {})),
      [events.FORCE_RE_RENDER]: () => this.update(),
    });
  }

  get(id: string): PreparedStory {
    return this.stories.get(id) as PreparedStory;
  }

  getArgs(id: string): Args {
    if (!this.args.has(id)) this.args.set(id, this.options.preview.computeArgs(this.get(id)));
    return this.args.get(id) as Args;
  }

  getGlobals(id: string): Globals {
    if (!this.globals.has(id))
      this.globals.set(id, { ...this.options.preview.globals, ...this.get(id).storyGlobals });
    return this.globals.get(id) as Globals;
  }

  /** Renders a story into an element. Returns the function that removes it. */
  mount(id: string, canvasElement: HTMLElement, given: MountOptions): () => void {
    const { channel, preview } = this.options;
    const { keepsInitialArgs, autoplay, onStart, onRender, onFault } = given;
    const whole = this.get(id);
    const story: PreparedStory = {
      ...whole,
      ...(!autoplay && { play: undefined, afterEach: [] }),
      render(args, context) {
        const result = whole.render?.(args, context);
        onRender(result, args);
        return result;
      },
    };
    const mount = new StoryMount({
      channel,
      story,
      canvasElement,
      createRenderer: (...args) =>
        this.firstRenders.watch(this.options.framework.createRenderer(...args), onStart),
      getState: () => ({
        args: keepsInitialArgs ? story.info.initialArgs : this.getArgs(id),
        globals: this.getGlobals(id),
        userGlobals: preview.globals,
        viewMode: 'docs',
      }),
      onError(error) {
        logger.error(`previewkit: the story "${id}" threw.`, error);
        onFault({ error });
      },
    });
    const update = () => {
      onFault(undefined);
      mount.update();
    };
    const follows = keepsInitialArgs ? undefined : id;
    const remove = this.add({ follows, update, finished: mount.finished, mount }, () =>
      mount.close(),
    );
    // A story may have a renderer of its own.
    void mount.finished.then(onStart);
    void mount.start();
    return remove;
  }

  /** Gives a story the `argTypes` of a newer preparation of it. */
  updateArgTypes(next: PreparedStory): void {
    const { id } = next.info;
    if (!adoptArgTypes(this.get(id), next)) return;
    this.args.delete(id);
    for (const { follows, mount } of this.shown.keys()) if (follows === id) mount?.rerender();
  }

  /** Keeps something in step with args and globals. Returns the function that closes it. */
  add(shown: Shown, close: () => unknown): () => void {
    this.shown.set(shown, close);
    // Later, because React cannot unmount the story's root while it commits the page's.
    return () => queueMicrotask(() => this.remove(shown));
  }

  /** The stories that have started on this page itself. */
  listMounts(): StoryMount[] {
    return [...this.shown.keys()].flatMap(({ mount }) => mount ?? []);
  }

  /** Resolves when the stories that have started are on the page. */
  whenShown(): Promise<unknown> {
    return Promise.all([...this.shown.keys()].map(({ finished }) => finished));
  }

  /** Unmounts every story. The promise resolves when their cleanups have run. */
  close(): Promise<unknown> {
    this.stopListening();
    for (const shown of [...this.shown.keys()].reverse()) this.remove(shown);
    return Promise.all(this.cleanups);
  }

  private remove(shown: Shown): void {
    const close = this.shown.get(shown);
    this.shown.delete(shown);
    this.cleanups.add(close?.());
  }

  private update(id?: string): void {
    for (const shown of this.shown.keys()) if (!id || shown.follows === id) shown.update();
  }

  private followArgs(storyId: string): void {
    if (!this.stories.has(storyId)) return;
    this.args.delete(storyId);
    this.options.channel.emit(events.STORY_ARGS_UPDATED, { storyId, args: this.getArgs(storyId) });
    this.options.onChange();
    this.update(storyId);
  }

  private followGlobals(names: string[]): void {
    const { quietGlobals = [] } = this.options.project;
    this.globals.clear();
    this.options.onChange();
    if (!names.length || names.some((name) => !quietGlobals.includes(name))) this.update();
  }
}
