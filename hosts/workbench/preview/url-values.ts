import { getOwn } from '../../../addons/args-table/values/is-data.ts';
import { isSame } from '../../../addons/args-table/values/is-same.ts';
import { ARG_TYPES_UPDATED, type ArgTypesUpdate } from '../../../channel/arg-types-event.ts';
import type { Channel } from '../../../channel/channel.ts';
import * as events from '../../../channel/core-events.ts';
import type { Args, Globals, StoryData } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import {
  APPLY_URL_STATE,
  URL_STATE_CHANGED,
  type UrlPart,
  type UrlReport,
  type UrlState,
} from '../address-protocol.ts';
import { type Base, readUrlPart, toBase, writeUrlPart } from './url-part.ts';

type StoryInfo = Pick<StoryData, 'id' | 'initialArgs' | 'argTypes'>;

/** Gives the preview the args and globals of an address, and tells a manager when they change. */
export class UrlValues {
  private readonly channel: Channel;
  private readonly hasManager: boolean;
  private readonly globalsBase: Base;
  /** The names of each story's args that were ever changed. The preview remembers those. */
  private readonly changed = new Map<string, Set<string>>();
  private globals: Globals;
  private story: StoryData | undefined;
  /** Args for a story that is not on show yet. */
  private waiting: UrlState | undefined;
  /** The args that an address last gave a story, as they were written and as they were read. */
  private linked: { storyId: string; part: UrlPart; read: Args } | undefined;
  private isApplying = false;

  /** The channel must have announced the initial globals. */
  constructor(channel: Channel, hasManager: boolean) {
    this.channel = channel;
    this.hasManager = hasManager;
    const { globals = {}, globalTypes } = channel.last(events.SET_GLOBALS)?.[0] ?? {};
    this.globalsBase = { initial: globals, globalTypes };
    this.globals = globals;
    const forgetStory = () => {
      this.story = undefined;
    };
    listen(channel, {
      [APPLY_URL_STATE]: (state: UrlState) => this.apply(state),
      [events.STORY_CHANGED]: forgetStory,
      [events.STORY_MISSING]: forgetStory,
      [events.UPDATE_STORY_ARGS]: ({ storyId, updatedArgs }) => {
        const names = [...(this.changed.get(storyId) ?? []), ...Object.keys(updatedArgs ?? {})];
        this.changed.set(storyId, new Set(names));
      },
      [events.STORY_PREPARED]: (story) => {
        this.story = story;
        this.report();
      },
      [ARG_TYPES_UPDATED]: (update: ArgTypesUpdate) => this.reread(update),
      [events.STORY_ARGS_UPDATED]: ({ storyId, args }) => {
        if (this.story?.id !== storyId) return;
        this.story = { ...this.story, args };
        this.report();
      },
      [events.GLOBALS_UPDATED]: ({ userGlobals }) => {
        this.globals = userGlobals;
        this.report();
      },
    });
  }

  /** Takes the values of this page's own address. */
  applyQuery(query: URLSearchParams, storyId: string | undefined): void {
    const read = (name: string) => ({ text: query.get(name) ?? '' });
    // With none named, those stay that the last page handed over, or that a tool has sent.
    const args = query.has('args') ? read('args') : undefined;
    this.apply({ storyId, args, globals: read('globals') });
  }

  /** To be called just before a story is shown, so that its first render has the right args. */
  prepare(story: StoryInfo): void {
    const { storyId, args } = this.waiting ?? {};
    if (storyId !== story.id || !args) return;
    this.waiting = undefined;
    this.applyArgs(args, story);
  }

  private apply(state: UrlState): void {
    const { story } = this;
    const isShown = !!story && story.id === state.storyId;
    this.waiting = isShown ? undefined : state;
    this.isApplying = true;
    this.applyGlobals(state.globals);
    const now = isShown && writeUrlPart(story.args, toBase(story)).part;
    if (isShown && state.args && !isSame(state.args, now)) this.applyArgs(state.args, story);
    this.isApplying = false;
    // A story that is yet to be shown reports then.
    if (isShown) this.report();
  }

  private applyGlobals(part: UrlPart): void {
    const wanted = {
      ...this.globalsBase.initial,
      ...readUrlPart(part, this.globalsBase),
    };
    const changes = Object.keys({ ...this.globals, ...wanted })
      .filter((name) => !isSame(this.globals[name], wanted[name]))
      .map((name) => [name, wanted[name]]);
    if (!changes.length) return;
    const globals = Object.fromEntries(changes);
    this.channel.receive({ type: events.UPDATE_GLOBALS, args: [{ globals }], from: 'url' });
  }

  private applyArgs(part: UrlPart, story: StoryInfo): void {
    const storyId = story.id;
    const updatedArgs: Args = readUrlPart(part, toBase(story));
    this.linked = { storyId, part, read: updatedArgs };
    const argNames = [...(this.changed.get(storyId) ?? [])].filter(
      (name) => !Object.hasOwn(updatedArgs, name),
    );
    if (argNames.length) this.channel.emit(events.RESET_STORY_ARGS, { storyId, argNames });
    if (Object.keys(updatedArgs).length)
      this.channel.emit(events.UPDATE_STORY_ARGS, { storyId, updatedArgs });
  }

  /** Types that come late can give the address another meaning. What was changed since then stays. */
  private reread(update: ArgTypesUpdate): void {
    if (this.story?.id !== update.id) return;
    this.story = { ...this.story, ...update };
    const { id: storyId, args, initialArgs } = update;
    if (this.linked?.storyId === storyId) {
      const before = { ...initialArgs, ...this.linked.read };
      this.linked.read = readUrlPart(this.linked.part, toBase(update));
      const after = { ...initialArgs, ...this.linked.read };
      const changes = Object.keys({ ...before, ...after })
        .filter((name) => isSame(getOwn(args, name), getOwn(before, name)))
        .filter((name) => !isSame(getOwn(after, name), getOwn(before, name)))
        .map((name) => [name, getOwn(after, name)]);
      const updatedArgs = Object.fromEntries(changes);
      if (changes.length) this.channel.emit(events.UPDATE_STORY_ARGS, { storyId, updatedArgs });
    }
    this.report();
  }

  private report(): void {
    const { story } = this;
    if (!this.hasManager || this.isApplying) return;
    const globals = writeUrlPart(this.globals, this.globalsBase);
    const args = story && writeUrlPart(story.args, toBase(story));
    this.channel.emit(URL_STATE_CHANGED, {
      storyId: story?.id,
      args: args?.part,
      globals: globals.part,
      leftOut: [...(args?.leftOut ?? []), ...globals.leftOut],
    } satisfies UrlReport);
  }
}
