import { listenTo } from '../../overlay/listen-to.ts';

/** A hash counts where it is a router's, as in `#/cart`, and not where it is an anchor. */
const getRoute = () => location.pathname + (/^#!?\/[^?]*/.exec(location.hash)?.[0] ?? '');

/** Calls back when the page goes to another route without loading, until it is stopped. */
export function watchRoute(onChange: () => void): () => void {
  let route = getRoute();
  // Only the Navigation API tells of `pushState`.
  const { navigation = window } = window as { navigation?: EventTarget };
  return listenTo(navigation, ['currententrychange', 'popstate'], () => {
    if (route === getRoute()) return;
    route = getRoute();
    onChange();
  });
}
