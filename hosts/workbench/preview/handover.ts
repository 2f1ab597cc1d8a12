// What a page of the preview leaves for the one that takes its place, in `sessionStorage`.

import { isPlainJson } from '../../../channel/codec/is-plain-json.ts';
import { UPDATE_GLOBALS, UPDATE_STORY_ARGS } from '../../../channel/core-events.ts';
import type { Args } from '../../../channel/events.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import type { Preview } from '../../../stories/preview.ts';

const KEY = 'previewkit.handover';
const VERSION = 1;
/** As deep as the channel carries a value. */
const DEPTH = 25;

interface Handover extends ReturnType<Preview['listChanges']> {
  version: number;
  storyId?: string;
}

const keepPlain = (values: Args): Args =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => isPlainJson(value, DEPTH)));

/** Loads the page anew, and leaves nothing for it. It never resolves. */
export function reloadPage(): Promise<never> {
  location.reload();
  return new Promise(() => {});
}

/** Loads the page anew, with the selected story and what the user changed. It never resolves. */
export function replacePage(preview: Preview, storyId: string | undefined): Promise<never> {
  const { args, globals } = preview.listChanges();
  const handover: Handover = {
    version: VERSION,
    storyId,
    args: args.map(([id, changes]) => [id, keepPlain(changes)]),
    globals: keepPlain(globals),
  };
  // At the last moment, since a docs page's frames would take it too.
  addEventListener('pagehide', () =>
    withStorage((all) => all.setItem(KEY, JSON.stringify(handover))),
  );
  return reloadPage();
}

/** Applies what the last page left, if it did. Returns the story that was selected there. */
export function takeOver(channel: ChannelLike): string | undefined {
  const handover = withStorage((all): Handover | null => {
    const text = all.getItem(KEY);
    all.removeItem(KEY);
    return JSON.parse(text ?? 'null');
  });
  if (handover?.version !== VERSION) return undefined;
  const { args, globals, storyId } = handover;
  for (const [id, updatedArgs] of args)
    channel.emit(UPDATE_STORY_ARGS, { storyId: id, updatedArgs });
  if (Object.keys(globals).length) channel.emit(UPDATE_GLOBALS, { globals });
  return storyId;
}

/** A sandboxed frame has no storage. The address then gives what it can. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
