import { createStore } from '../../../../addons/api/manager/store.ts';
import { getChannel } from '../../../../addons/api/window-channel.ts';
import { isSame } from '../../../../addons/args-table/values/is-same.ts';
import { WATCH } from '../../../../addons/controls/protocol.ts';
import { TOOL_ID as THEMES_ID } from '../../../../addons/themes/constants.ts';
import type { Registration } from '../../../../addons/themes/themes-tool.tsx';
import { SET_GLOBALS, STORY_MISSING, STORY_PREPARED } from '../../../../channel/core-events.ts';
import type { Args, StoryData } from '../../../../channel/events.ts';
import type { ChannelEvent, CodecOptions } from '../../../../channel/types.ts';
import type { UrlPart } from '../../address-protocol.ts';
import { PREVIEW_READY } from '../../protocol.ts';
import { ARGS_OFFERED, type ArgOffer, REST } from '../../variants-protocol.ts';
import { type FrameRouter, frameRouting } from '../frame-routing.ts';
import type { Navigation } from '../navigation.ts';
import { computeGrid, type Grid } from './compute-grid.ts';
import { FrameSet } from './frame-set.ts';
import { type Axis, listAxes } from './list-axes.ts';
import { isAboutActions, isAboutState } from './routes.ts';
import { type Choice, readSelection, type Selection, writeSelection } from './selection.ts';
import type { VariantFrame } from './variant-frame.ts';
import { canVary } from './variants-switch.ts';

export interface Shown {
  axes: Axis[];
  grid: Grid;
  selection: Selection;
  frames: VariantFrame[];
}

/** What the view showed last, which it opens with again. */
let lastChoices: Choice[] = [];

/** The address cannot hold a file that was chosen in a control, but every frame can read it. */
function withFiles(part: UrlPart, args: Args): UrlPart {
  const isFile = (value: unknown) => typeof value === 'string' && value.startsWith('blob:');
  const files = Object.entries(args).filter(([, value]) => [value].flat().some(isFile));
  return { ...part, kept: { ...part.kept, ...Object.fromEntries(files) } };
}

/** The open view: it keeps the frames in step with the address, and with the frame that rests. */
export class Session implements FrameRouter {
  /** Nothing is shown for a docs page, a ref's story, or a story that cannot load. */
  readonly state = createStore<{ shown?: Shown }>({});
  readonly frameSet: FrameSet;
  private readonly navigation: Navigation;
  private readonly teardowns: (() => void)[];
  private offer: ArgOffer | undefined;
  /** Whether the panels have started over since the marked frame last told them of its mount. */
  private mustRetell = false;
  private isDue = false;
  private isClosed = false;

  constructor(navigation: Navigation) {
    const { manager, address } = navigation;
    this.navigation = navigation;
    this.frameSet = new FrameSet(manager, (event) => getChannel().receive(event));
    const schedule = () => this.schedule();
    this.teardowns = [manager.state.subscribe(schedule), address.variants.subscribe(schedule)];
    frameRouting.router = this;
    this.askToRest();
  }

  choose(change: Partial<Selection>): void {
    const { address } = this.navigation;
    const selection = { ...readSelection(address.variants.get().text), ...change };
    address.setVariants(writeSelection(selection));
  }

  routeSent(event: ChannelEvent, options?: CodecOptions): boolean {
    return this.frameSet.send(event, options);
  }

  routeHeard({ type, args }: ChannelEvent): boolean {
    // Ahead of the selection, which this event also causes.
    if (type === PREVIEW_READY) this.askToRest();
    if (type === ARGS_OFFERED) [this.offer] = args;
    if (type === STORY_PREPARED) this.mustRetell = true;
    if (type === STORY_MISSING) this.frameSet.show([], 0);
    this.schedule();
    const { frames } = this.frameSet;
    return (
      !frames.length || !canVary(this.navigation) || isAboutState(type) || isAboutActions(type)
    );
  }

  close(): void {
    this.isClosed = true;
    for (const teardown of this.teardowns) teardown();
    this.frameSet.close();
    frameRouting.router = undefined;
    this.frameSet.retell();
    getChannel().emit(REST, false);
  }

  private askToRest(): void {
    getChannel().emit(REST, true);
    // As for the Controls panel, this brings the prop types that only a compiler knows.
    getChannel().emit(WATCH);
  }

  private schedule(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      if (!this.isClosed && this.navigation.address.variants.get().text) this.update();
    });
  }

  private update(): void {
    const { story, storyId } = this.navigation.manager.state.get();
    const { offer } = this;
    if (!story || !canVary(this.navigation)) {
      this.offer = undefined;
      this.frameSet.show([], 0);
      if (this.state.get().shown) this.state.set({ shown: undefined });
    } else if (story.id === storyId && offer?.storyId === storyId) this.show(story, offer);
  }

  private listAxes({ parameters }: StoryData, { args }: ArgOffer): Axis[] {
    const { api, state } = this.navigation.manager;
    const { userGlobals, storyGlobals } = state.get();
    const globalTypes = getChannel().last(SET_GLOBALS)?.[0].globalTypes ?? {};
    const themes = api.getAddonState<Registration>(THEMES_ID)?.themes ?? [];
    return listAxes({ parameters, globalTypes, userGlobals, storyGlobals, themes, args });
  }

  private show(story: StoryData, offer: ArgOffer): void {
    const { address } = this.navigation;
    const axes = this.listAxes(story, offer);
    const asked = readSelection(address.variants.get().text);
    const usual = axes.find(({ isFixed }) => !isFixed);
    const first = lastChoices.length || !usual ? lastChoices : [{ id: usual.id }];
    const choices = asked.choices.length ? asked.choices : first;
    if (choices.length && choices !== asked.choices) this.choose({ choices });
    lastChoices = choices;

    const grid = computeGrid(choices, axes);
    const marked = asked.marked < grid.variants.length ? asked.marked : 0;
    const { args, globals } = address.getValues();
    const common = { storyId: story.id, args: withFiles(args, story.args), globals };
    this.frameSet.show(
      grid.variants.map((variant) => ({ ...common, variant })),
      marked,
    );
    if (this.mustRetell && this.frameSet.marked?.run.length) this.frameSet.retell();
    this.mustRetell = false;
    const shown = { axes, grid, selection: { choices, marked }, frames: this.frameSet.frames };
    if (!isSame(shown, this.state.get().shown)) this.state.set({ shown });
  }
}
