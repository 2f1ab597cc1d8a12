import { type AnyRoute, createRootRoute, createRoute } from '@tanstack/react-router';
import type { RouterParameters } from '../types.ts';

/** A story's own routes. */
export interface RouteTree {
  root: AnyRoute;
  /** By their ids, the root's included. */
  routes: Map<string, AnyRoute>;
}

/** The `path` that a route was given. The root and a pathless layout have none. */
export const getOwnPath = ({ options }: AnyRoute): string | undefined =>
  'path' in options ? options.path : undefined;

/** A route and its parents, the root first. */
export function listBranch(route: AnyRoute): AnyRoute[] {
  const branch = new Set([route]);
  for (const { options } of branch)
    if (options.getParentRoute) branch.add(options.getParentRoute());
  return [...branch].reverse();
}

/** Older routers read the index from an object. Newer ones take a number, and only store it. */
function init(route: { init(index: unknown): void }, originalIndex: number): void {
  route.init({ originalIndex });
}

/**
 * Copies the whole tree that `route` is in, with the overrides. A route that names a parent counts
 * as its child, even if the file that calls `addChildren` was never imported.
 */
export function copyTree(route: AnyRoute, overrides: RouterParameters['routeOverrides'] = {}) {
  const branch = listBranch(route);
  const routes = new Map<string, AnyRoute>();

  function copy(original: AnyRoute, parent?: AnyRoute): AnyRoute {
    // `Route.useParams()` and the like find their match by the id, which any router works out so.
    if (!original.id) init(original, routes.size);
    // The shell is the app's whole document, and a story is inside another.
    const {
      shellComponent: _shell,
      ...options
    }: AnyRoute['options'] & { shellComponent?: unknown } = original.options;
    // Through `update`, since a new route refuses to be given both an id and a path.
    const made: AnyRoute = parent
      ? createRoute({ path: '/', getParentRoute: () => parent })
      : createRootRoute();
    const place = parent && { path: getOwnPath(original), getParentRoute: () => parent };
    made.update({ ...options, ...overrides[original.id], ...place });
    if (original.lazyFn) made.lazy(original.lazyFn);
    routes.set(original.id, made);

    const next = branch.includes(original) && branch[branch.indexOf(original) + 1];
    const children = new Set<AnyRoute>([...(original.children ?? []), ...(next ? [next] : [])]);
    if (children.size) made.addChildren([...children].map((child) => copy(child, made)));
    return made;
  }

  return { root: copy(branch[0] as AnyRoute), routes } satisfies RouteTree;
}
