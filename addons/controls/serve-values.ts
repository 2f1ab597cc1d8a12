import { ARG_TYPES_UPDATED, type ArgTypesUpdate } from '../../channel/arg-types-event.ts';
import {
  RESET_STORY_ARGS,
  STORY_ARGS_UPDATED,
  STORY_PREPARED,
  UPDATE_STORY_ARGS,
} from '../../channel/core-events.ts';
import type { StoryData } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { mapValues } from '../api/records.ts';
import { listOptionKeys, listOptions } from '../args-table/values/list-options.ts';
import { StandIns } from '../args-table/values/stand-ins.ts';
import { EDIT, type Edit, VALUES, type Values, WATCH } from './protocol.ts';

/** The preview's side: it reports the story's args to the panel, and applies the panel's edits. */
export function serveValues(channel: ChannelLike): () => void {
  let story: StoryData | undefined;
  let standIns = new StandIns();
  let isWatched = false;
  let lastEdit = 0;

  const report = () => {
    if (!story || !isWatched) return;
    const toData = (value: unknown) => standIns.toData(value);
    channel.emit(VALUES, {
      storyId: story.id,
      initialArgs: mapValues(story.initialArgs, toData),
      args: mapValues(story.args, toData),
      choices: mapValues(story.argTypes, (argType) => {
        const [values, keys] = [listOptions(argType).map(toData), listOptionKeys(argType)];
        return keys.length ? Object.fromEntries(keys.map((key, at) => [key, values[at]])) : values;
      }),
      lastEdit,
    } satisfies Values);
  };
  const apply = (edit: Edit) => {
    const { storyId } = edit;
    lastEdit = edit.number;
    if (story?.id !== storyId) return;
    if ('reset' in edit) return channel.emit(RESET_STORY_ARGS, { storyId, argNames: edit.reset });
    const { args, argTypes } = story;
    const updatedArgs = mapValues(edit.update, (data, name) =>
      standIns.toValue(data, args[name], listOptions(argTypes[name])),
    );
    channel.emit(UPDATE_STORY_ARGS, { storyId, updatedArgs });
  };
  return listen(channel, {
    [STORY_PREPARED]: (prepared) => {
      story = prepared;
      standIns = new StandIns();
      report();
    },
    [ARG_TYPES_UPDATED]: (update: ArgTypesUpdate) => {
      if (story?.id !== update.id) return;
      story = { ...story, ...update };
      report();
    },
    [STORY_ARGS_UPDATED]: ({ storyId, args }) => {
      if (story?.id !== storyId) return;
      story = { ...story, args };
      report();
    },
    [WATCH]: () => {
      isWatched = true;
      report();
    },
    [EDIT]: apply,
  });
}
