import { type AnyRoute, type AnyRouter, trimPathRight } from '@tanstack/react-router';
import type { RouterParameters } from '../types.ts';
import type { StoryTree } from './build-tree.ts';
import { getOwnPath } from './copy-tree.ts';
import { describeFault } from './describe-fault.ts';
import { fillPath } from './fill-path.ts';

/** `path` in its three parts, each with its mark. */
export function splitAddress(path = '') {
  const [, pathname = '', search = '', hash = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(path) ?? [];
  // `/#section` is how Storybook's users write a fragment for any route.
  const isOnlyFragment = pathname === '/' && !!hash;
  return { pathname: isOnlyFragment ? '' : pathname.replace(/^(?=[^/])/, '/'), search, hash };
}

/** The first address of a story's router, and the route at which the story shows. */
export function findStart(router: AnyRouter, tree: StoryTree, parameters: RouterParameters) {
  const { root, named } = tree;
  const given = splitAddress(parameters.path);
  const defaultRoute: AnyRoute = named ?? router.routesByPath['/'] ?? root.children[0];
  const pattern = given.pathname || defaultRoute.fullPath;
  const { pathname, missing } = fillPath(pattern, parameters.params);
  if (missing.length) {
    const cause = `the path "${pattern}" needs \`params\` to give ${missing.join(' and ')}.`;
    throw new Error(describeFault(cause, tree));
  }

  const { parseSearch, stringifySearch } = router.options;
  const search = stringifySearch({ ...parseSearch(given.search), ...parameters.query });
  const href = pathname + search + given.hash;
  if (!given.pathname) return { href, leaf: defaultRoute };

  const isHere = (other: string) =>
    decodeURI(trimPathRight(other)).toLowerCase() ===
    decodeURI(trimPathRight(pathname)).toLowerCase();
  const here = router
    .matchRoutes(pathname, parseSearch(search))
    .filter((match) => isHere(match.pathname))
    .map((match): AnyRoute => router.routesById[match.routeId]);
  const leaf = here.find((route) => route === named) ?? here.find(getOwnPath);
  if (leaf) return { href, leaf };
  throw new Error(describeFault(`\`path\` is "${pathname}", which matches no route.`, tree));
}
