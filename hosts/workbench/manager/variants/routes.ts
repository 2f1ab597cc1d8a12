/** Which frame gets an event of the manager's, and which frame's events the manager hears. */
import { ADDON_ID as A11Y } from '../../../../addons/a11y/constants.ts';
import { EVENT_ID as ACTION, CLEAR_ID } from '../../../../addons/actions/constants.ts';
import * as highlights from '../../../../addons/api/highlight-events.ts';
import { readField } from '../../../../addons/api/read-field.ts';
import { CODE_REQUESTED } from '../../../../addons/docs/code-panel/protocol.ts';
import { COMMAND_EVENT } from '../../../../addons/measure/commands.ts';
import { EVENTS as MEASURE } from '../../../../addons/measure/constants.ts';
import { REGISTER_THEMES } from '../../../../addons/themes/constants.ts';
import { ARG_TYPES_UPDATED } from '../../../../channel/arg-types-event.ts';
import * as events from '../../../../channel/core-events.ts';
import type { ChannelEvent } from '../../../../channel/types.ts';
import * as storybook from '../../../../stories/storybook-events.ts';
import { APPLY_URL_STATE, URL_STATE_CHANGED } from '../../address-protocol.ts';
import { NAVIGATE_URL, PREVIEW_READY, SELECT_STORY } from '../../protocol.ts';
import { ASK_CHANGES } from '../../save-protocol.ts';

const startsWithAny = (text: unknown, prefixes: string[]) =>
  typeof text === 'string' && prefixes.some((prefix) => text.startsWith(prefix));

const STATE_EVENTS = [
  PREVIEW_READY,
  APPLY_URL_STATE,
  URL_STATE_CHANGED,
  ARG_TYPES_UPDATED,
  REGISTER_THEMES,
  events.SET_CURRENT_STORY,
  events.STORY_CHANGED,
  events.STORY_MISSING,
  events.STORY_PREPARED,
  events.UPDATE_STORY_ARGS,
  events.RESET_STORY_ARGS,
  events.STORY_ARGS_UPDATED,
  events.SET_GLOBALS,
  events.UPDATE_GLOBALS,
  events.GLOBALS_UPDATED,
  storybook.CURRENT_STORY_WAS_SET,
  storybook.STORY_UNCHANGED,
];
const STATE_PREFIXES = ['previewkit/controls/', 'previewkit/save', 'previewkit/variants/'];

/** Whether an event is about the selection, args or globals. Those are the resting frame's alone. */
export const isAboutState = (type: string): boolean =>
  STATE_EVENTS.includes(type) || startsWithAny(type, STATE_PREFIXES);

/** The panels that follow one frame. Their events and their highlights are named so. */
const FOLLOWERS = [A11Y, 'previewkit/play', 'previewkit/record'];
const FOR_MARKED = [CODE_REQUESTED, MEASURE.REQUEST, highlights.SCROLL_INTO_VIEW];

/** `all` includes the frame that rests, so that it is up to date when the view closes. */
export type Destination = 'resting' | 'marked' | 'pointed' | 'all';

export function findDestination({ type, args: [payload] }: ChannelEvent): Destination {
  if (type === ASK_CHANGES && readField(payload, 'isForPlay')) return 'marked';
  if (isAboutState(type)) return 'resting';
  if (type === COMMAND_EVENT) return payload === 'unpin' ? 'all' : 'pointed';
  const name = type === highlights.HIGHLIGHT ? readField(payload, 'id') : type;
  return FOR_MARKED.includes(type) || startsWithAny(name, FOLLOWERS) ? 'marked' : 'all';
}

export const isAboutActions = (type: string): boolean =>
  type === ACTION || type.startsWith('previewkit/actions/');

/** What a person does in a frame, whether or not it is the marked one. */
export const FROM_ANY_FRAME = [
  CLEAR_ID,
  events.PREVIEW_KEYDOWN,
  events.SET_CURRENT_STORY,
  highlights.HIGHLIGHT_MENU_CLICK,
  NAVIGATE_URL,
  SELECT_STORY,
];

const RUN_EVENTS = [
  events.STORY_RENDER_PHASE_CHANGED,
  events.STORY_RENDERED,
  events.STORY_THREW_EXCEPTION,
  events.PLAY_FUNCTION_THREW_EXCEPTION,
  storybook.STORY_FINISHED,
  storybook.UNHANDLED_ERRORS,
];

export const isMountStart = ({ type, args }: ChannelEvent): boolean =>
  type === events.STORY_RENDER_PHASE_CHANGED && args[0]?.newPhase === 'loading';

/** What the panels must hear again to show a frame's current mount, after one more event. */
export function addToRun(run: ChannelEvent[], event: ChannelEvent): ChannelEvent[] {
  if (isMountStart(event)) return [event];
  if (event.type.startsWith('previewkit/play')) return [...run, event];
  if (!RUN_EVENTS.includes(event.type)) return run;
  return [...run.filter((each) => each.type !== event.type || isMountStart(each)), event];
}
