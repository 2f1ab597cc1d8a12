import { useEffect, useRef, useState } from 'react';
import { STORY_MISSING, STORY_PREPARED } from '../../../channel/core-events.ts';
import type { Args, StoryData } from '../../../channel/events.ts';
import { useChannel, useManagerApi } from '../../api/manager/hooks.ts';
import { type Change, EDIT, type Edit, VALUES, type Values, WATCH } from '../protocol.ts';

function withValues(story: StoryData, { args, initialArgs, choices }: Values): StoryData {
  const argTypes = Object.entries(story.argTypes).map(([name, argType]) => [
    name,
    argType && { ...argType, options: choices[name] },
  ]);
  return { ...story, args, initialArgs, argTypes: Object.fromEntries(argTypes) };
}

function applyChange(args: Args, change: Change, initialArgs: Args): Args {
  if ('update' in change) return { ...args, ...change.update };
  if (!change.reset) return initialArgs;
  return { ...args, ...Object.fromEntries(change.reset.map((name) => [name, initialArgs[name]])) };
}

/**
 * The current story, with its args as data, and the function that changes them. A change shows at
 * once, so a late answer from the preview never takes an input back to an older value.
 */
export function useEditedStory(): [StoryData | undefined, (change: Change) => void] {
  const api = useManagerApi();
  const [story, setStory] = useState<StoryData>();
  const [unanswered, setUnanswered] = useState<Edit[]>([]);
  const lastEdit = useRef(0);
  const emit = useChannel({
    [STORY_PREPARED]: () => {
      // The preview may be a new page, which knows neither this panel nor its edits.
      setUnanswered([]);
      emit(WATCH);
    },
    [STORY_MISSING]: () => setStory(undefined),
    [VALUES]: (values: Values) => {
      const current = api.getCurrentStoryData();
      if (current?.id !== values.storyId) return;
      // An earlier mount of this panel may have counted further.
      lastEdit.current = Math.max(lastEdit.current, values.lastEdit);
      setStory(withValues(current, values));
      setUnanswered((edits) => edits.filter(({ number }) => number > values.lastEdit));
    },
  });
  useEffect(() => emit(WATCH), [emit]);
  if (!story) return [undefined, () => {}];

  const change = (wanted: Change) => {
    const edit = { ...wanted, storyId: story.id, number: ++lastEdit.current };
    setUnanswered((edits) => [...edits, edit]);
    emit(EDIT, edit);
  };
  const args = unanswered
    .filter(({ storyId }) => storyId === story.id)
    .reduce((each, edit) => applyChange(each, edit, story.initialArgs), story.args);
  return [{ ...story, args }, change];
}
