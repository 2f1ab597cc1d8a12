import {
  GlobalLayoutRouterContext,
  LayoutRouterContext,
} from 'next/dist/shared/lib/app-router-context.shared-runtime.js';
import {
  PathnameContext,
  PathParamsContext,
  SearchParamsContext,
} from 'next/dist/shared/lib/hooks-client-context.shared-runtime.js';
import { type ContextType, type ReactNode, useMemo } from 'react';
import type { NavigationParameters } from '../types.ts';
import { computeLocation } from './compute-location.ts';

interface Props {
  navigation: NavigationParameters | undefined;
  children: ReactNode;
}

/** Gives the hooks of `next/navigation` the story's address. */
export function AppRouterProvider({ navigation, children }: Props): ReactNode {
  const { pathname, search, params, layout } = useMemo(() => {
    const { tree, ...location } = computeLocation(navigation);
    // These contexts are private, and their hooks read little of them. Next.js 15.2 renamed `tree`,
    // and 16.4 added `parentRenderTree`.
    const layout: unknown = {
      tree,
      parentTree: tree,
      parentRenderTree: { data: {} },
      url: location.pathname,
      nextUrl: location.pathname,
    };
    return { ...location, layout };
  }, [navigation]);
  return (
    <GlobalLayoutRouterContext.Provider
      value={layout as ContextType<typeof GlobalLayoutRouterContext>}
    >
      <LayoutRouterContext.Provider value={layout as ContextType<typeof LayoutRouterContext>}>
        <PathnameContext.Provider value={pathname}>
          <SearchParamsContext.Provider value={search}>
            <PathParamsContext.Provider value={params}>{children}</PathParamsContext.Provider>
          </SearchParamsContext.Provider>
        </PathnameContext.Provider>
      </LayoutRouterContext.Provider>
    </GlobalLayoutRouterContext.Provider>
  );
}
