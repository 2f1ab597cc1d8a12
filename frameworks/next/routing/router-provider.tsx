import { AppRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime.js';
import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime.js';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { StoryContext } from '../../../addons/api/preview/types.ts';
import { listenForAnyUncaught } from '../../../stories/listen-for-uncaught.ts';
import { AppRouterProvider } from './app-router-provider.tsx';
import { RedirectBoundary } from './redirect-boundary.tsx';
import { type Redirect, readRedirect } from './signals.ts';
import { getRouters, readNextParameters } from './story-routers.ts';

interface Props {
  context: StoryContext;
  children: ReactNode;
}

/** Puts a story inside the App Router or the Pages Router, neither of which leaves it. */
export function RouterProvider({ context, children }: Props): ReactNode {
  const { appDirectory, navigation } = readNextParameters(context);
  const { appRouter, pagesRouter = null } = getRouters(context);
  const follow = ({ method, href }: Redirect) => appRouter[method](href, {});
  const attempt = useMemo(() => ({}), [context.args, context.globals]);

  // Next.js also follows a redirect that an event handler or a promise throws.
  useEffect(() =>
    listenForAnyUncaught((error, event) => {
      const redirect = readRedirect(error);
      if (!redirect || event?.defaultPrevented) return;
      event?.preventDefault();
      follow(redirect);
    }),
  );

  const story = (
    <RedirectBoundary attempt={attempt} onRedirect={follow}>
      {children}
    </RedirectBoundary>
  );
  return (
    <AppRouterContext.Provider value={appRouter}>
      {appDirectory ? (
        <AppRouterProvider navigation={navigation}>{story}</AppRouterProvider>
      ) : (
        <RouterContext.Provider value={pagesRouter}>{story}</RouterContext.Provider>
      )}
    </AppRouterContext.Provider>
  );
}
