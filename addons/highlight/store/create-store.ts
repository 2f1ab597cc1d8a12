import {
  STORY_MISSING,
  STORY_PREPARED,
  STORY_RENDER_PHASE_CHANGED,
} from '../../../channel/core-events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { logger } from '../../../logger/logger.ts';
import { isRecord } from '../../api/records.ts';
import { HIGHLIGHT, REMOVE_HIGHLIGHT, RESET_HIGHLIGHT } from '../constants.ts';
import type { HighlightParameters } from '../types.ts';
import { parseHighlight } from './parse-highlight.ts';
import { mustBe } from './read-value.ts';
import type { Highlight } from './types.ts';

/** Storybook's counterpart of `STORY_PREPARED` for a docs page. */
const DOCS_PREPARED = 'docsPrepared';

export interface StoreOptions {
  /** Called after the highlights have changed. @default none */
  onChange?(): void;
  /** Called after everything has been cleared, even if there was nothing. @default none */
  onReset?(): void;
}

export interface HighlightStore {
  /** The active highlights, oldest first. */
  list(): Highlight[];
  isEmpty(): boolean;
  /** Whether the current story's parameters turn highlights off. */
  isDisabled(): boolean;
  stop(): void;
}

/** Turns a channel's events into the list of active highlights. It draws nothing. */
export function createStore(
  channel: ChannelLike,
  { onChange, onReset }: StoreOptions = {},
): HighlightStore {
  const highlights = new Map<string, Highlight>();
  const warned = new Set<string>();
  let disabled = false;

  /** A decorator sends the same payload on every render, and its fault is told once. */
  function warn(message: string) {
    if (!warned.has(message)) logger.warn(`previewkit: ${message}`);
    warned.add(message);
  }

  function add(payload: unknown) {
    if (disabled) return;
    const { highlight, warning } = parseHighlight(payload);
    if (warning) warn(warning);
    if (!highlight) return;
    // Deleted first, so that a replacement counts as the later one.
    const existed = highlights.delete(highlight.id);
    if (highlight.selectors.length) highlights.set(highlight.id, highlight);
    if (existed || highlight.selectors.length) onChange?.();
  }

  function remove(payload: unknown) {
    const id = isRecord(payload) ? payload.id : payload;
    if (typeof id !== 'string') warn(`removed no highlight: ${mustBe('the id', 'a string', id)}.`);
    else if (highlights.delete(id)) onChange?.();
  }

  function reset() {
    const hadAny = highlights.size > 0;
    highlights.clear();
    warned.clear();
    if (hadAny) onChange?.();
    onReset?.();
  }

  function readParameters(story?: { parameters?: HighlightParameters }) {
    disabled = !!story?.parameters?.highlight?.disable;
    if (disabled) reset();
  }

  disabled = !!channel.last(STORY_PREPARED)?.[0]?.parameters?.highlight?.disable;
  const stop = listen(channel, {
    [HIGHLIGHT]: add,
    [REMOVE_HIGHLIGHT]: remove,
    [RESET_HIGHLIGHT]: reset,
    [STORY_MISSING]: reset,
    [STORY_PREPARED]: readParameters,
    [DOCS_PREPARED]: readParameters,
    [STORY_RENDER_PHASE_CHANGED]: (change) => change?.newPhase === 'loading' && reset(),
  });

  return {
    list: () => [...highlights.values()],
    isEmpty: () => !highlights.size,
    isDisabled: () => disabled,
    stop,
  };
}
