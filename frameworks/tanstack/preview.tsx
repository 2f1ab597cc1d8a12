import type { AnyRouter } from '@tanstack/react-router';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { getSharedState } from '../../addons/api/shared-state.ts';
import type { PreviewAnnotations } from '../../stories/annotations.ts';
import { createDefaultMount } from '../../stories/default-mount.ts';
import { resetFrameworkSpies } from '../../stories/framework-spies.ts';
import { nextTurn } from '../../stories/next-turn.ts';
import { applyReactDecorators } from '../react/react-annotations.tsx';
import { createStoryRouter } from './create-story-router.tsx';
import { resetRequest } from './mocks/request-state.ts';
import { RouterScope, StoryRouter } from './story-router.tsx';

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    'tanstack-runs': WeakMap<AbortSignal, { router?: AnyRouter }>;
  }
}

/** Loaders and `beforeEach` run again for new args. The signal is the same for a story's whole run. */
const getRuns = () => getSharedState('tanstack-runs', () => new WeakMap());

const withRouter: DecoratorFunction = (story, context) => (
  <StoryRouter story={story} context={context} />
);

const withScope: DecoratorFunction = (story, context) => (
  <RouterScope story={story} context={context} />
);

/** Resolves when the router's guards and loaders are done, and what they lead to has rendered. */
async function waitForRouter(router: AnyRouter, signal: AbortSignal): Promise<void> {
  await nextTurn();
  while (router.state.status !== 'idle' && !signal.aborted) {
    await new Promise<void>((resolve) => {
      const end = () => {
        unsubscribe();
        signal.removeEventListener('abort', end);
        resolve();
      };
      const unsubscribe = router.subscribe('onResolved', end);
      signal.addEventListener('abort', end);
    });
    await nextTurn();
  }
}

/** Gives each story a router. A project that lists these twice gets them once. */
const annotations: PreviewAnnotations = {
  loaders: ({ abortSignal, parameters }) => {
    if (getRuns().has(abortSignal)) return;
    getRuns().set(abortSignal, {});
    resetFrameworkSpies(parameters);
    resetRequest();
  },
  beforeEach(context) {
    const run = getRuns().get(context.abortSignal) ?? {};
    run.router ??= createStoryRouter(context);
    context.tanstackRouter = run.router;
  },
  // The routes are inside every decorator, so that their providers also hold the layouts around the story.
  applyDecorators: (storyFn, decorators) =>
    applyReactDecorators(storyFn, [withRouter, ...decorators, withScope]),
  mount: (context) => async (ui) => {
    const canvas = await createDefaultMount(context)(ui);
    await waitForRouter(context.tanstackRouter, context.abortSignal);
    return canvas;
  },
};

export default annotations;
