import type { NavigationParameters, Segment } from '../types.ts';

/** Next.js's tree of the routes on show, with one branch. */
type Tree = [segment: Segment, slots: { children?: Tree }];

const toTree = (segment: Segment, [next, ...rest]: Segment[]): Tree => [
  segment,
  next ? { children: toTree(next, rest) } : {},
];

/** What the hooks of `next/navigation` are to give for `parameters.nextjs.navigation`. */
export function computeLocation(navigation: NavigationParameters = {}) {
  const { pathname = '/', query, segments = [] } = navigation;
  if (typeof segments !== 'object' || !segments) {
    throw new TypeError(
      "previewkit: `parameters.nextjs.navigation.segments` must be a list, such as ['shop', ['id', '7']].",
    );
  }
  const list: Segment[] = Array.isArray(segments) ? segments : Object.entries(segments);
  return {
    pathname,
    // It makes text of any other value.
    search: new URLSearchParams(query as Record<string, string>),
    params: Object.fromEntries(list.filter((segment) => typeof segment !== 'string')),
    tree: toTree(pathname, list),
  };
}
