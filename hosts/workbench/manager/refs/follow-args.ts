import { isSame } from '../../../../addons/args-table/values/is-same.ts';
import * as events from '../../../../channel/core-events.ts';
import type { StoryData } from '../../../../channel/events.ts';
import { listen } from '../../../../channel/listen.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import { APPLY_URL_STATE, type UrlState } from '../../address-protocol.ts';
import { readUrlPart, toBase, writeUrlPart } from '../../preview/url-part.ts';
import type { Address } from '../address.ts';

/** Keeps the address and the args of a ref's story in step, as the project's own preview does itself. */
export function followArgs(channel: ChannelLike, address: Address): () => void {
  let story: StoryData | undefined;
  /** Sends the args of the address that the story lacks, and says whether there were any. */
  const apply = (shown: StoryData): boolean => {
    const wanted = Object.entries(readUrlPart(address.getValues().args, toBase(shown)));
    const changes = wanted.filter(([name, value]) => !isSame(shown.args[name], value));
    const updatedArgs = Object.fromEntries(changes);
    if (changes.length) channel.emit(events.UPDATE_STORY_ARGS, { storyId: shown.id, updatedArgs });
    return changes.length > 0;
  };
  const report = (shown: StoryData) => {
    const { part, leftOut } = writeUrlPart(shown.args, toBase(shown));
    address.setValues({ args: part, globals: address.getValues().globals, leftOut });
  };
  return listen(channel, {
    [events.STORY_PREPARED]: (prepared) => {
      story = prepared;
      if (!apply(prepared)) report(prepared);
    },
    [events.SET_CURRENT_STORY]: ({ storyId }) => {
      if (storyId !== story?.id) story = undefined;
    },
    [events.STORY_ARGS_UPDATED]: ({ storyId, args }) => {
      if (story?.id !== storyId) return;
      story = { ...story, args };
      report(story);
    },
    [APPLY_URL_STATE]: ({ storyId }: UrlState) => {
      if (story && story.id === storyId) apply(story);
    },
  });
}
