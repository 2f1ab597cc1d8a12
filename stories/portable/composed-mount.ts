import { HooksContext } from '../../addons/api/preview/hooks-context.ts';
import { getChannel } from '../../addons/api/window-channel.ts';
import { RESET_STORY_ARGS, UPDATE_GLOBALS, UPDATE_STORY_ARGS } from '../../channel/core-events.ts';
import type { Args, Globals } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import { computeStateFields } from '../create-context.ts';
import { keepWrites } from '../keep-writes.ts';
import { resetArgs } from '../reset-args.ts';
import type { ComposedSource } from './framework-parts.ts';

/** A composed story inside someone else's tree of components, with hooks and args of its own. */
export interface ComposedMount {
  /** Runs the decorators and the story. `props` override its args. */
  render(props?: Args): unknown;
  /** To be called each time that the output has reached the DOM. */
  commit(): void;
  /** Follows the story's changes to its args and globals, until the result is called. */
  connect(): () => void;
}

/** @param renderAgain Asks the framework to call `render` anew. */
export function createComposedMount(
  { story, getContext }: ComposedSource,
  renderAgain: () => void,
): ComposedMount {
  const hooks = Object.assign(new HooksContext(), { onUpdate: renderAgain });
  const storyFn = story.decorate();
  const changed: { args: Args; globals: Globals } = { args: {}, globals: {} };
  const change = (update: Partial<typeof changed>) => {
    Object.assign(changed, update);
    renderAgain();
  };
  return {
    render(props) {
      const base = getContext();
      const { unmappedArgs, userGlobals, viewMode } = base;
      const given = computeStateFields(story, {
        args: unmappedArgs,
        globals: userGlobals,
        viewMode,
      });
      const next = computeStateFields(story, {
        args: { ...unmappedArgs, ...props, ...changed.args },
        globals: { ...userGlobals, ...changed.globals, ...story.storyGlobals },
        viewMode,
      });
      const args = keepWrites(given.args, base.args, next.args);
      const globals = keepWrites(given.globals, base.globals, next.globals);
      return storyFn({ ...base, ...next, hooks, args, globals });
    },
    commit: () => hooks.triggerEffects(),
    connect() {
      const { id } = story.info;
      const stop = listen(getChannel(), {
        [UPDATE_STORY_ARGS]: ({ storyId, updatedArgs }) =>
          storyId === id && change({ args: { ...changed.args, ...updatedArgs } }),
        [RESET_STORY_ARGS]: ({ storyId, argNames }) =>
          storyId === id && change({ args: resetArgs(changed.args, argNames) }),
        [UPDATE_GLOBALS]: ({ globals }) => change({ globals: { ...changed.globals, ...globals } }),
      });
      // React's Strict Mode disconnects and connects without a render, which is what restarts the hooks.
      if (!hooks.currentContext) renderAgain();
      return () => {
        stop();
        hooks.clean();
      };
    },
  };
}
