import { type ReactNode, useEffect, useReducer, useState } from 'react';
import { HooksContext } from '../../addons/api/preview/hooks-context.ts';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import { getChannel } from '../../addons/api/window-channel.ts';
import { RESET_STORY_ARGS, UPDATE_GLOBALS, UPDATE_STORY_ARGS } from '../../channel/core-events.ts';
import type { Args, Globals } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import { computeStateFields } from '../../stories/create-context.ts';
import { keepWrites } from '../../stories/keep-writes.ts';
import type { PreparedStory } from '../../stories/prepare-story.ts';
import { resetArgs } from '../../stories/reset-args.ts';

interface Props {
  story: PreparedStory;
  /** The context before any props, and before any change that the story makes. */
  getContext(): StoryContext;
  props: Args;
}

/** A composed story inside someone else's React tree, with hooks and args of its own. */
export function StoryElement({ story, getContext, props }: Props): ReactNode {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const [{ hooks, storyFn }] = useState(() => ({
    hooks: Object.assign(new HooksContext(), { onUpdate: renderAgain }),
    storyFn: story.decorate(),
  }));
  const [changedArgs, setChangedArgs] = useState<Args>({});
  const [changedGlobals, setChangedGlobals] = useState<Globals>({});
  const { id } = story.info;

  useEffect(() => {
    const stop = listen(getChannel(), {
      [UPDATE_STORY_ARGS]: ({ storyId, updatedArgs }) =>
        storyId === id && setChangedArgs((args) => ({ ...args, ...updatedArgs })),
      [RESET_STORY_ARGS]: ({ storyId, argNames }) =>
        storyId === id && setChangedArgs((args) => resetArgs(args, argNames)),
      [UPDATE_GLOBALS]: ({ globals }) => setChangedGlobals((last) => ({ ...last, ...globals })),
    });
    // Strict Mode cleans up and starts again without a render, which is what restarts the hooks.
    if (!hooks.currentContext) renderAgain();
    return () => {
      stop();
      hooks.clean();
    };
  }, [hooks, id]);

  const base = getContext();
  const { unmappedArgs, userGlobals, viewMode } = base;
  const given = computeStateFields(story, { args: unmappedArgs, globals: userGlobals, viewMode });
  const next = computeStateFields(story, {
    args: { ...unmappedArgs, ...props, ...changedArgs },
    globals: { ...userGlobals, ...changedGlobals, ...story.storyGlobals },
    viewMode,
  });
  const args = keepWrites(given.args, base.args, next.args);
  const globals = keepWrites(given.globals, base.globals, next.globals);
  const output = storyFn({ ...base, ...next, hooks, args, globals });
  useEffect(() => hooks.triggerEffects());
  return output;
}
