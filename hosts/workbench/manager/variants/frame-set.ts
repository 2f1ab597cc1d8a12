import {
  KEEP,
  type Keep,
  PRINT,
  READ,
  WATCH_CONSOLE,
} from '../../../../addons/actions/protocol.ts';
import { SCROLL_INTO_VIEW } from '../../../../addons/api/highlight-events.ts';
import type { Manager } from '../../../../addons/api/manager/manager.ts';
import { isObject } from '../../../../addons/api/read-field.ts';
import { CALLS, NEXT_RUN } from '../../../../addons/play/protocol.ts';
import * as events from '../../../../channel/core-events.ts';
import type { ChannelEvent, CodecOptions } from '../../../../channel/types.ts';
import { STORY_FINISHED } from '../../../../stories/storybook-events.ts';
import { PREVIEW_READY, SHORTCUTS_SWITCHED } from '../../protocol.ts';
import { TELL_CHANGES } from '../../save-protocol.ts';
import { TURN_ASKED, TURN_ENDED } from '../../variants-protocol.ts';
import { FocusKeeper } from './focus-keeper.ts';
import {
  FROM_ANY_FRAME,
  findDestination,
  isAboutActions,
  isAboutState,
  isMountStart,
} from './routes.ts';
import { SharedHighlights } from './shared-highlights.ts';
import { Turns } from './turns.ts';
import { type Target, VariantFrame } from './variant-frame.ts';

/** What the manager has said once, and a page that loads later must know too. */
const SETTINGS = [SHORTCUTS_SWITCHED, WATCH_CONSOLE, NEXT_RUN];

/** The frames of the view, which the manager's panels and tools take for one preview. */
export class FrameSet {
  frames: VariantFrame[] = [];
  marked: VariantFrame | undefined;
  /** The last one that the pointer was in. */
  pointed: VariantFrame | undefined;
  private readonly manager: Manager;
  private readonly receive: (event: ChannelEvent) => void;
  private readonly highlights = new SharedHighlights();
  private readonly focus = new FocusKeeper();
  /** By the id of a logged call, the frame that holds its live values. */
  private holders = new Map<unknown, VariantFrame>();
  /** The frames that have yet to render their current mount. */
  private readonly mounting = new WeakSet<VariantFrame>();
  /** Whether the next restart is the Play panel's, to reach a call in the marked frame. */
  private isStepping = false;
  private readonly turns = new Turns<VariantFrame>(
    (frame, mount) => frame.giveTurn(mount),
    (frame) => frame === this.marked,
  );

  /** @param receive Hands an event to the manager's listeners. */
  constructor(manager: Manager, receive: (event: ChannelEvent) => void) {
    this.manager = manager;
    this.receive = receive;
  }

  /** Gives each target a frame, and removes the others. */
  show(targets: Target[], markedAt: number): void {
    const dropped = this.frames.slice(targets.length);
    this.frames = targets.map((target, at) => {
      const frame = this.frames[at];
      frame?.show(target);
      return frame ?? new VariantFrame(target, (...given) => this.hear(...given));
    });
    for (const frame of dropped) {
      frame.close();
      this.turns.end(frame);
      if (frame === this.pointed) this.pointed = undefined;
    }
    if (dropped.length) this.keepHolders((_, frame) => !dropped.includes(frame));
    const before = this.marked;
    this.marked = this.frames[markedAt];
    if (this.marked && this.marked !== before) this.retell();
  }

  /** Makes the panels start over, with what the marked frame has said of its mount. */
  retell(): void {
    const { story } = this.manager.state.get();
    if (story) this.receive({ type: events.STORY_PREPARED, args: [story], from: 'variants' });
    for (const event of this.marked?.run ?? []) this.receive(event);
  }

  /** Sends an event of the manager's on, and says whether the frame that rests gets it too. */
  send(event: ChannelEvent, options?: CodecOptions): boolean {
    const { type, args } = event;
    const destination = findDestination(event);
    if (!this.frames.length || destination === 'resting') return true;
    if (type === NEXT_RUN) this.isStepping = !!args[0];
    if (type === events.FORCE_REMOUNT) {
      const frames = this.isStepping && this.marked ? [this.marked] : this.frames;
      this.isStepping = false;
      for (const frame of frames) if (frame.target.storyId === args[0]?.storyId) frame.restart();
      return false;
    }
    if (type === READ || type === PRINT) {
      const holder = this.holders.get(args[0]?.id);
      holder?.send(event, options);
      return !holder;
    }
    if (destination !== 'all') {
      const frame = (destination === 'pointed' && this.pointed) || this.marked;
      frame?.send(event, options);
      if (type === SCROLL_INTO_VIEW) frame?.element.scrollIntoView({ block: 'nearest' });
      return false;
    }
    if (type === KEEP) {
      const kept = new Set<unknown>((args[0] as Keep).ids);
      this.keepHolders((id) => kept.has(id));
    }
    this.highlights.noteSent(event);
    for (const frame of this.frames) frame.send(event, options);
    return true;
  }

  close(): void {
    this.show([], 0);
    this.focus.close();
  }

  private keepHolders(isKept: (id: unknown, frame: VariantFrame) => boolean): void {
    this.holders = new Map([...this.holders].filter(([id, frame]) => isKept(id, frame)));
  }

  private hear(frame: VariantFrame, event: ChannelEvent): void {
    const { type, args } = event;
    this.serve(frame, event);
    if (FROM_ANY_FRAME.includes(type) || this.highlights.clickEvents.has(type)) this.receive(event);
    else if (!frame.isCurrent || frame.target.storyId !== this.manager.state.get().storyId) return;
    else if (isAboutActions(type)) {
      if (args[0]?.id) this.holders.set(args[0].id, frame);
      const { label } = frame.target.variant;
      this.receive(isObject(args[0]) ? { ...event, args: [{ ...args[0], frame: label }] } : event);
    } else if (frame !== this.marked) return;
    // Panels ask the preview for what they need on this event, and now there is a story to answer.
    else if (type === events.STORY_PREPARED) {
      frame.run = [];
      this.retell();
    } else if (!isAboutState(type) || type === TELL_CHANGES) this.receive(event);
  }

  /** Gives a frame what it needs at each point of its life. */
  private serve(frame: VariantFrame, event: ChannelEvent): void {
    const { type, args } = event;
    this.highlights.noteMenu(event);
    if (isMountStart(event)) {
      this.mounting.add(frame);
      if (frame === this.marked) this.highlights.clear();
    }
    switch (type) {
      case PREVIEW_READY:
        this.turns.end(frame);
        this.focus.watchFrame(frame.element);
        for (const setting of SETTINGS) {
          const last = this.manager.api.getChannel().last(setting);
          const again = last && { type: setting, args: last, from: 'variants' };
          if (again && (frame === this.marked || findDestination(again) === 'all'))
            frame.send(again);
        }
        break;
      case TURN_ASKED:
        this.turns.ask(frame, args[0]);
        break;
      case TURN_ENDED:
        this.turns.end(frame, args[0]);
        break;
      // A pause has no time limit, and the frames that wait are empty.
      case CALLS:
        if (frame.state.get().status === 'paused') this.turns.end(frame);
        break;
      case events.STORY_RENDERED:
        if (this.mounting.delete(frame))
          for (const each of this.highlights.list()) frame.send(each);
        break;
      case STORY_FINISHED:
        this.focus.returnFrom(frame.element, this.marked?.element);
    }
  }
}
