import { type AnyRoute, createRootRoute, createRoute } from '@tanstack/react-router';
import { logger } from '../../../logger/logger.ts';
import type { RouterParameters, StoryRouteOptions } from '../types.ts';
import { copyTree, getOwnPath, listBranch, type RouteTree } from './copy-tree.ts';
import { describeFault } from './describe-fault.ts';
import { isFileRouteId, isLooseRoot } from './file-routes.ts';
import { isRoute } from './is-route.ts';

export interface StoryTree extends RouteTree {
  /** The copy of the route that the story names. A whole tree has none. */
  named?: AnyRoute;
}

/** A route of its own, for a story that gives only options, or nothing. */
function createOwnRoute(
  { id, path, ...options }: StoryRouteOptions,
  defaultPath: string,
): AnyRoute {
  const root = createRootRoute();
  const route = createRoute({ path: path ?? defaultPath, getParentRoute: () => root });
  const own = { ...options, id: path ? undefined : id };
  return route.update(own);
}

/**
 * A pathless layout only shows around a child, so it gets an empty one. An index route elsewhere
 * that has the same address makes way for that.
 */
function makeMatchable(layout: AnyRoute, { routes }: RouteTree): void {
  const isIndex = (route: AnyRoute) => getOwnPath(route) === '/';
  const children: AnyRoute[] = layout.children ?? [];
  const getOwner = (route: AnyRoute) =>
    listBranch(route).findLast((each, at) => !at || getOwnPath(each));
  const owner = getOwner(layout);
  for (const route of routes.values()) {
    if (route !== layout && route.children && getOwner(route) === owner)
      route.addChildren(route.children.filter((child: AnyRoute) => !isIndex(child)));
  }
  if (children.some(isIndex)) return;
  const empty = createRoute({ path: '/', getParentRoute: () => layout, component: () => null });
  layout.addChildren([...children, empty]);
}

function checkOverrides({ route, routeOverrides = {} }: RouterParameters, tree: RouteTree): void {
  // The preview's overrides reach every story, so one for another part of the app is no mistake.
  const isLoose = isRoute(route) && isLooseRoot(listBranch(route)[0] as AnyRoute);
  const isParent = (id: string) => isLoose && route.id.startsWith(`${id}/`);
  const unknown = Object.keys(routeOverrides).find(
    (id) => !tree.routes.has(id) && !isFileRouteId(id) && !isParent(id),
  );
  if (unknown === undefined) return;
  const message = describeFault(`\`routeOverrides\` names "${unknown}", which is no route.`, tree);
  if (route) throw new Error(message);
  logger.warn(message);
}

/** The routes of one story. The app's own are only read. */
export function buildTree(parameters: RouterParameters, pathname: string): StoryTree {
  const { route = {}, routeOverrides } = parameters;
  const isPlaced = isRoute(route) && (route.isRoot || !!route.options.getParentRoute);
  const original = isPlaced
    ? route
    : createOwnRoute(isRoute(route) ? route.options : route, pathname || '/');
  const tree = copyTree(original, routeOverrides);
  checkOverrides(parameters, tree);
  const named = tree.routes.get(original.id) as AnyRoute;
  if (named === tree.root) return named.children ? tree : { ...tree, named };
  const isPathless = !getOwnPath(named);
  if (isPathless && !pathname) makeMatchable(named, tree);
  return { ...tree, named };
}
