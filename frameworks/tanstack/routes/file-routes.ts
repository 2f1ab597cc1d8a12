import { type AnyRoute, createRootRoute } from '@tanstack/react-router';
import { getSharedState } from '../../../addons/api/shared-state.ts';

/** @internal */
declare module '../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'tanstack-file-routes': {
      ids: Set<string>;
      /** The parent of each file route that the generated tree has not given its real one. */
      looseRoot: AnyRoute;
    };
  }
}

const getState = () =>
  getSharedState('tanstack-file-routes', () => ({ ids: new Set(), looseRoot: createRootRoute() }));

/** A layout, as in `_authed`, or a group, as in `(shop)`. */
const isPathless = (segment: string) => /^_|^\(.*\)$/.test(segment);

/** The path in an id such as `/_authed/(shop)/posts_/$postId`. */
const toPath = (id: string) =>
  id
    .split('/')
    .filter((segment) => !isPathless(segment))
    .map((segment) => segment.replace(/_$/, ''))
    .join('/') || '/';

/**
 * A file route gets its id, path and parent from the generated tree. This gives it ones to go on
 * with, where no file imports that tree.
 */
export function completeFileRoute(route: AnyRoute, id: string): AnyRoute {
  const { ids, looseRoot } = getState();
  ids.add(id);
  const path = isPathless(id.split('/').at(-1) ?? '') ? undefined : toPath(id);
  // The generated tree sets these through `update` too, though its type leaves them out.
  const place: object = { id, path, getParentRoute: () => looseRoot };
  return route.update(place);
}

/** Whether a file route with this id has been loaded, in any tree. */
export const isFileRouteId = (id: string): boolean => getState().ids.has(id);

export const isLooseRoot = (route: AnyRoute): boolean => route === getState().looseRoot;
