import {
  type AnyRoute,
  type AnyRouter,
  isRedirect,
  type NavigateOptions,
} from '@tanstack/react-router';
import type { Mock } from '@vitest/spy';
import { getSharedState } from '../../addons/api/shared-state.ts';
import { createLoggedSpy } from '../../stories/framework-spies.ts';
import type { Navigation } from './types.ts';

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    'tanstack-navigate': typeof onNavigate;
  }
}

/**
 * A spy that is called for each `Link`, `useNavigate`, `Navigate` and redirect of a story.
 * @example
 * await userEvent.click(canvas.getByRole('link', { name: 'Fern' }));
 * await expect(onNavigate).toHaveBeenCalledWith(expect.objectContaining({ href: '/plants/fern' }));
 */
export const onNavigate: Mock<(navigation: Navigation) => void> = getSharedState(
  'tanstack-navigate',
  () => createLoggedSpy('navigate'),
);

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** The options of a `Link`, of `navigate` or of `redirect`, for any tree of routes. */
type Target = NavigateOptions<AnyRouter, string, string | undefined>;

/** A route's `beforeLoad` or `loader`. */
type Step<Context> = (context: Context) => unknown;

const isExternal = ({ href, to }: Target) => EXTERNAL.test(href ?? to ?? '');

function describe(router: AnyRouter, options: Target): Navigation {
  const { latestLocation, state } = router;
  const from = latestLocation.href;
  const address = options.href ?? (isExternal(options) ? options.to : undefined);
  if (address) return { to: options.to ?? address, href: address, from };
  const { pathname, search, href } = router.buildLocation(options);
  const params =
    typeof options.params === 'function'
      ? options.params(state.matches.at(-1)?.params ?? {})
      : options.params;
  return {
    to: options.to ?? pathname,
    ...(typeof params === 'object' && { params }),
    ...(Object.keys(search).length > 0 && { search: { ...search } }),
    href,
    from,
  };
}

/** @param options Those of a `Link`, of `navigate` or of `redirect`. */
export const logNavigation = (router: AnyRouter, options: object): void =>
  onNavigate(describe(router, options));

/** Calls `onRedirect` for a redirect that `step` throws or returns, and passes its outcome on. */
function watchStep<Context extends { preload: boolean }>(
  step: Step<Context>,
  onRedirect: (options: object) => void,
) {
  return (context: Context) => {
    const check = (outcome: unknown) => {
      if (isRedirect(outcome) && !context.preload) onRedirect(outcome.options);
    };
    try {
      const result = step(context);
      // A step that does not wait must stay so, or its route would be pending for a moment.
      if (result instanceof Promise) result.then(check, check);
      else check(result);
      return result;
    } catch (error) {
      check(error);
      throw error;
    }
  };
}

/** Logs what the story's own router is asked to do, and keeps it from leaving the page. */
export function watchNavigation(router: AnyRouter): void {
  let hasRedirected = false;
  const onRedirect = (options: object) => {
    hasRedirected = true;
    logNavigation(router, options);
  };
  for (const { options } of Object.values<AnyRoute>(router.routesById)) {
    const { beforeLoad, loader } = options;
    if (beforeLoad) options.beforeLoad = watchStep(beforeLoad, onRedirect);
    if (typeof loader === 'function') options.loader = watchStep(loader, onRedirect);
    else if (loader) options.loader = { ...loader, handler: watchStep(loader.handler, onRedirect) };
  }

  const { navigate } = router;
  const watched = async (options: Target) => {
    // The router follows some redirects through here, and always past any blocker.
    if (!(hasRedirected && options.ignoreBlocker)) logNavigation(router, options);
    hasRedirected = false;
    if (!options.reloadDocument && !isExternal(options)) await navigate(options);
  };
  router.navigate = watched as typeof navigate;
}
