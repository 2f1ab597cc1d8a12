import { type AnyRouter, createMemoryHistory, createRouter } from '@tanstack/react-router';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import { watchNavigation } from './navigation.ts';
import { buildTree } from './routes/build-tree.ts';
import { findStart, splitAddress } from './routes/find-start.ts';
import { isRoute } from './routes/is-route.ts';
import { putStoryAt } from './story-slot.tsx';
import type { RouterParameters } from './types.ts';

export function readRouterParameters({ parameters, component }: StoryContext): RouterParameters {
  const given: RouterParameters = parameters.tanstack?.router ?? {};
  return isRoute(component) ? { route: component, ...given } : given;
}

const NotFound = ({ routeId }: { routeId?: string }) => <div>Route not found: {routeId}</div>;

/** A router for one story, at its first address. It loads once it is rendered. */
export function createStoryRouter(storyContext: StoryContext): AnyRouter {
  const parameters = readRouterParameters(storyContext);
  const { context, path, routeOverrides = {} } = parameters;
  const tree = buildTree(parameters, splitAddress(path).pathname);
  const router: AnyRouter = createRouter({
    routeTree: tree.root,
    history: createMemoryHistory(),
    context: typeof context === 'function' ? context({ storyContext }) : context,
    defaultNotFoundComponent: NotFound,
    // An error that no route catches then fails the story.
    disableGlobalCatchBoundary: true,
  });
  const { href, leaf } = findStart(router, tree, parameters);
  router.update({ ...router.options, history: createMemoryHistory({ initialEntries: [href] }) });
  if (!routeOverrides[leaf.id]?.component) putStoryAt(leaf);
  watchNavigation(router);
  return router;
}
