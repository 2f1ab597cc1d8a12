import { createStore } from '../../../../addons/api/manager/store.ts';
import { isObject } from '../../../../addons/api/read-field.ts';
import { isSame } from '../../../../addons/args-table/values/is-same.ts';
import { isStandIn } from '../../../../addons/args-table/values/stand-ins.ts';
import { CALLS } from '../../../../addons/play/protocol.ts';
import * as events from '../../../../channel/core-events.ts';
import type { Args } from '../../../../channel/events.ts';
import { PostMessageTransport } from '../../../../channel/transports/post-message-transport.ts';
import type { ChannelEvent, CodecOptions } from '../../../../channel/types.ts';
import { PREVIEW_FRAME_NAME } from '../../../../stories/protocol/dev-server.ts';
import { STORY_FINISHED } from '../../../../stories/storybook-events.ts';
import { APPLY_URL_STATE, type UrlPart, type UrlState } from '../../address-protocol.ts';
import { getPreviewUrl, PREVIEW_FRAME_ALLOW, PREVIEW_READY } from '../../protocol.ts';
import { TURN_ASKED, TURN_GIVEN, VARIANT_ATTRIBUTE } from '../../variants-protocol.ts';
import { getCustomQuery } from '../custom-query.ts';
import type { Variant } from './compute-grid.ts';
import { addToRun, isMountStart } from './routes.ts';

/** What a frame is to show. `args` and `globals` are the user's. */
export interface Target {
  storyId: string;
  args: UrlPart;
  globals: UrlPart;
  variant: Variant;
}

export type FrameStatus = 'loading' | 'waiting' | 'playing' | 'paused' | 'shown' | 'failed';

export interface FrameState {
  status: FrameStatus;
  /** Whether the story has changed one of the variant's own values. */
  hasOtherArgs: boolean;
  hasOtherGlobals: boolean;
}

const withPins = ({ text, kept }: UrlPart, pins: Args): UrlPart => ({
  text,
  kept: { ...kept, ...pins },
});

/** Only simple values come back over the channel as they were sent. */
const differs = (pins: Args, values: Args = {}) =>
  Object.entries(pins).some(
    ([name, pin]) => pin !== undefined && !isObject(pin) && !isStandIn(pin) && pin !== values[name],
  );

/** One variant's `iframe`, and the link to it. It goes from one story or variant to the next without loading again. */
export class VariantFrame {
  readonly element = document.createElement('iframe');
  readonly state = createStore<FrameState>({
    status: 'loading',
    hasOtherArgs: false,
    hasOtherGlobals: false,
  });
  target: Target;
  /** What it has said of its current mount. */
  run: ChannelEvent[] = [];
  private readonly transport: PostMessageTransport;
  private isReady = false;
  private preparedId: string | undefined;

  constructor(target: Target, onEvent: (frame: VariantFrame, event: ChannelEvent) => void) {
    this.target = target;
    const query = new URLSearchParams(getCustomQuery().get().params);
    Object.assign(this.element, {
      name: PREVIEW_FRAME_NAME,
      allow: PREVIEW_FRAME_ALLOW,
      title: `Story preview: ${target.variant.label}`,
      src: getPreviewUrl(target.storyId) + (query.size ? `&${query}` : ''),
    });
    this.element.toggleAttribute(VARIANT_ATTRIBUTE, true);
    this.transport = new PostMessageTransport({ page: 'manager', frame: this.element });
    this.transport.setHandler((event) => {
      this.follow(event);
      onEvent(this, event);
    });
  }

  /** False while it is still on its way from another story. */
  get isCurrent(): boolean {
    return this.preparedId === this.target.storyId;
  }

  show(target: Target): void {
    const before = this.target;
    this.target = target;
    const { storyId, variant } = target;
    this.element.title = `Story preview: ${variant.label}`;
    const keepsPins = (side: 'args' | 'globals') => isSame(before.variant[side], variant[side]);
    if (storyId !== before.storyId) this.select();
    else if (variant.label !== before.variant.label || !keepsPins('args')) this.restart();
    else if (!isSame(target.args, before.args)) this.applyValues();
    // What the story has done to its own args outlasts a change of globals.
    else if (!isSame(target.globals, before.globals) || !keepsPins('globals'))
      this.applyValues(false);
  }

  /** Mounts the story afresh, with the values that the label names. */
  restart(): void {
    this.applyValues();
    this.emit(events.FORCE_REMOUNT, { storyId: this.target.storyId });
  }

  giveTurn(mount: number): void {
    this.state.set({ status: 'playing' });
    this.emit(TURN_GIVEN, mount);
  }

  /** A page that is still loading has no listeners yet. It is told all when it is ready. */
  send(event: ChannelEvent, options?: CodecOptions): void {
    if (this.isReady) this.transport.send(event, options);
  }

  close(): void {
    this.element.remove();
    this.transport.close();
  }

  private emit(type: string, payload: unknown): void {
    this.send({ type, args: [payload], from: 'variants' });
  }

  private applyValues(withArgs = true): void {
    const { storyId, args, globals, variant } = this.target;
    this.emit(APPLY_URL_STATE, {
      storyId,
      args: withArgs ? withPins(args, variant.args) : undefined,
      globals: withPins(globals, variant.globals),
    } satisfies UrlState);
  }

  private select(): void {
    this.run = [];
    this.state.set({ status: 'loading', hasOtherArgs: false, hasOtherGlobals: false });
    this.applyValues();
    this.emit(events.SET_CURRENT_STORY, { storyId: this.target.storyId, viewMode: 'story' });
    // It never got to the story in between, and would not mount this one again.
    if (this.isCurrent) this.restart();
  }

  private follow(event: ChannelEvent): void {
    const { type, args } = event;
    const [payload] = args;
    const { variant } = this.target;
    if (type === PREVIEW_READY) {
      this.isReady = true;
      this.preparedId = undefined;
      this.select();
    }
    if (type === events.STORY_PREPARED) this.preparedId = payload.id;
    if (type === events.STORY_MISSING) this.state.set({ status: 'failed' });
    if (!this.isCurrent) return;
    this.run = addToRun(this.run, event);
    if (isMountStart(event)) this.state.set({ status: 'loading' });
    if (type === TURN_ASKED) this.state.set({ status: 'waiting' });
    if (type === CALLS && ['playing', 'paused'].includes(this.state.get().status))
      this.state.set({ status: payload.pause ? 'paused' : 'playing' });
    if (type === STORY_FINISHED)
      this.state.set({ status: payload.status === 'error' ? 'failed' : 'shown' });
    if (type === events.STORY_PREPARED || type === events.STORY_ARGS_UPDATED)
      this.state.set({ hasOtherArgs: differs(variant.args, payload.args) });
    if (type === events.GLOBALS_UPDATED)
      this.state.set({ hasOtherGlobals: differs(variant.globals, payload.globals) });
  }
}
