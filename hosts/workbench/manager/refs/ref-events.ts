/** What may pass between this page and the frame of a ref. That is another site's code. */
import { EVENT_ID as ACTION_EVENT } from '../../../../addons/actions/constants.ts';
import {
  KEEP,
  MESSAGE,
  POINT,
  PRINT,
  READ,
  REPLY,
  WATCH_CONSOLE,
} from '../../../../addons/actions/protocol.ts';
import { PLAY_PROGRESS } from '../../../../addons/api/play-events.ts';
import { type Fields, readField } from '../../../../addons/api/read-field.ts';
import { pick, toFields } from '../../../../addons/api/records.ts';
import { CODE_REQUESTED, SNIPPET_RENDERED } from '../../../../addons/docs/code-panel/protocol.ts';
import * as events from '../../../../channel/core-events.ts';
import type { RefConfig } from '../../../../stories/protocol/refs.ts';
import { DOCS_PREPARED, DOCS_RENDERED, NAVIGATE_URL, SELECT_STORY } from '../../protocol.ts';
import { completeArgTypes } from './complete-arg-types.ts';
import { toInnerId, toOuterId } from './ref-ids.ts';

/** The globals of the built-in tools. The project's own mean nothing to a ref, and stay here. */
export const TOOL_GLOBALS = ['backgrounds', 'outline', 'measureEnabled', 'viewport', 'vision'];

/** Those that the built-in panels and tools read. An addon might load an address from any other. */
const SAFE_PARAMETERS = [
  '__isArgsStory',
  'actions',
  'backgrounds',
  'controls',
  'interactions',
  'measure',
  'outline',
  'viewport',
];

function limitParameters(given: unknown): Fields {
  const docs = pick(readField(given, 'docs'), ['codePanel', 'source']);
  return { ...pick(given, SAFE_PARAMETERS), docs };
}

/** The payload of one of our events as a ref is to get it, or `undefined` for one that stays here. */
export function toRefPayload(ref: RefConfig, type: string, payload: unknown): unknown {
  const { storyId, globals } = toFields(payload);
  switch (type) {
    case events.SET_CURRENT_STORY:
    case events.UPDATE_STORY_ARGS:
    case events.RESET_STORY_ARGS:
    case events.FORCE_REMOUNT:
    case CODE_REQUESTED:
      return typeof storyId === 'string' && storyId.startsWith(toOuterId(ref, ''))
        ? { ...toFields(payload), storyId: toInnerId(ref, storyId) }
        : undefined;
    case events.UPDATE_GLOBALS: {
      const forTools = pick(globals, TOOL_GLOBALS);
      return Object.keys(forTools).length ? { globals: forTools } : undefined;
    }
    case KEEP:
    case READ:
    case PRINT:
    case POINT:
    case WATCH_CONSOLE:
      return payload ?? null;
    default:
      return undefined;
  }
}

/**
 * The payload of a ref's event as this page is to hear it, or `undefined` for one that is dropped.
 * Every id gets the ref's prefix, so a ref can speak only of its own stories.
 */
export function fromRefPayload(
  ref: RefConfig,
  type: string,
  payload: unknown,
  isOwnOrigin: boolean,
): unknown {
  const fields = toFields(payload);
  const outer = (id: unknown) => (typeof id === 'string' ? toOuterId(ref, id) : undefined);
  const about = (key: string, rest: Fields) => {
    const id = outer(fields[key]);
    return id && { ...rest, [key]: id };
  };
  const parameters = () => ({
    ...(isOwnOrigin ? toFields(fields.parameters) : limitParameters(fields.parameters)),
    // The check would need code of ours in that page.
    a11y: { disable: true },
  });
  switch (type) {
    case events.STORY_PREPARED:
      return about('id', {
        parameters: parameters(),
        args: toFields(fields.args),
        initialArgs: toFields(fields.initialArgs),
        argTypes: completeArgTypes(
          toFields(fields.argTypes),
          toFields(fields.initialArgs),
          parameters(),
        ),
      });
    case DOCS_PREPARED:
      return about('id', { parameters: parameters() });
    case SNIPPET_RENDERED:
      return about('id', fields);
    case events.STORY_ARGS_UPDATED:
      return about('storyId', { args: toFields(fields.args) });
    case events.STORY_RENDER_PHASE_CHANGED:
    case PLAY_PROGRESS:
      return about('storyId', fields);
    case events.STORY_CHANGED:
    case events.STORY_RENDERED:
    case events.STORY_MISSING:
    case DOCS_RENDERED:
      return outer(payload);
    case SELECT_STORY: {
      const names = Object.entries(pick(fields, ['kind', 'title', 'story', 'name']));
      const texts = names.filter(([, value]) => typeof value === 'string');
      return { ...Object.fromEntries(texts), storyId: outer(fields.storyId) };
    }
    case NAVIGATE_URL: {
      const link = typeof payload === 'string' ? payload : '';
      const [, viewMode, id] = /(?:^|path=)\/(story|docs)\/([^&#]+)/.exec(link) ?? [];
      return id && `?path=/${viewMode}/${encodeURIComponent(toOuterId(ref, ''))}${id}`;
    }
    case ACTION_EVENT:
    case MESSAGE:
    case REPLY:
    case events.PREVIEW_KEYDOWN:
      return payload;
    default:
      return undefined;
  }
}
