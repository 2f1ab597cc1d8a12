import type { App } from 'vue';
import type { StoryContext } from '../../addons/api/preview/types.ts';

export type SetupFunction = (app: App, context: StoryContext) => unknown;

/** Storybook's name, so that an addon which brings Storybook's own `setup` adds to the same set. */
const scope = globalThis as { PLUGINS_SETUP_FUNCTIONS?: Set<SetupFunction> };

/**
 * Adds a function that gets the app of each story before it mounts. It may be async.
 * @example
 * setup((app) => {
 *   app.use(createPinia());
 * });
 */
export function setup(configure: SetupFunction): void {
  if (typeof configure !== 'function')
    throw new TypeError('previewkit: setup() takes a function, as in `setup((app) => {})`.');
  scope.PLUGINS_SETUP_FUNCTIONS ??= new Set();
  scope.PLUGINS_SETUP_FUNCTIONS.add(configure);
}

/** Returns a promise only if there is one to wait for. */
export function runSetupFunctions(app: App, context: StoryContext): Promise<unknown> | undefined {
  const results = [...(scope.PLUGINS_SETUP_FUNCTIONS ?? [])].map((each) => each(app, context));
  return results.some((each) => each instanceof Promise) ? Promise.all(results) : undefined;
}
