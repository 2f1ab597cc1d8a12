import { getOwn } from '../../../../addons/args-table/values/is-data.ts';
import { toLine } from '../../../../addons/args-table/values/json-text.ts';
import { listOptionKeys, listOptions } from '../../../../addons/args-table/values/list-options.ts';
import { ARG_TYPES_UPDATED } from '../../../../channel/arg-types-event.ts';
import { STORY_PREPARED } from '../../../../channel/core-events.ts';
import type { StoryData } from '../../../../channel/events.ts';
import { listen } from '../../../../channel/listen.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import { ARGS_OFFERED, type ArgOffer } from '../../variants-protocol.ts';
import { createKeeper } from '../url-part.ts';

type StoryTypes = Pick<StoryData, 'id' | 'initialArgs' | 'argTypes'>;

/** These controls choose several options, so the arg is a list. */
const LIST_CONTROLS = ['check', 'inline-check', 'multi-select'];

/** The args of a story that have options or are booleans, with their values as data. */
export function computeArgOffer({ id, initialArgs, argTypes }: StoryTypes): ArgOffer {
  const args = Object.entries(argTypes).flatMap(([name, argType]) => {
    if (!argType || argType.table?.disable) return [];
    const control = argType.control?.type ?? argType.control;
    const isBoolean = control === 'boolean' || (argType.type?.name ?? argType.type) === 'boolean';
    const listed = listOptions(argType);
    const options = !listed.length && isBoolean ? [false, true] : listed;
    if (options.length < 2) return [];
    const keeper = createKeeper(name, { initial: initialArgs, argTypes });
    const labels = listOptionKeys(argType);
    const values = options.map((option, at) => {
      const data = keeper.write(option);
      const key = labels[at] ?? toLine(data);
      const title = toLine(keeper.write(getOwn(argType.control?.labels, key)) ?? key);
      return { key, title, data: LIST_CONTROLS.includes(control) ? [data] : data };
    });
    return [{ name, values }];
  });
  return { storyId: id, args };
}

let stop: (() => void) | undefined;

/**
 * Tells the variants view which args can vary, since only this page has their real values.
 * @param getStory Without it, this stops.
 */
export function offerArgs(channel: ChannelLike, getStory?: () => StoryTypes | undefined): void {
  stop?.();
  stop = undefined;
  if (!getStory) return;
  // After the story's globals and address, which follow in the same task.
  const offer = () =>
    queueMicrotask(() => {
      const story = getStory();
      if (story) channel.emit(ARGS_OFFERED, computeArgOffer(story));
    });
  stop = listen(channel, { [STORY_PREPARED]: offer, [ARG_TYPES_UPDATED]: offer });
  offer();
}
