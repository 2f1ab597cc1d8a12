import type { StoryContext } from '../../../addons/api/preview/types.ts';
import * as app from '../mocks/navigation.ts';
import * as pages from '../mocks/router.ts';
import type { AppRouter, NextParameters, PagesRouter } from '../types.ts';

export interface Routers {
  appRouter: AppRouter;
  pagesRouter?: PagesRouter;
}

/** By the signal of a story's run, since a docs page has several at once. */
const made = new WeakMap<AbortSignal, Routers>();

export const readNextParameters = ({ parameters }: StoryContext): NextParameters =>
  parameters.nextjs ?? {};

/** Makes the routers that `getRouter` gives from now on. As in Next.js, a page of `pages/` has both. */
export function createRouters(context: StoryContext): Routers {
  const { appDirectory, router } = readNextParameters(context);
  const routers = {
    appRouter: app.createNavigation(router),
    pagesRouter: appDirectory
      ? undefined
      : pages.createRouter({ locale: context.globals.locale, ...router }),
  };
  made.set(context.abortSignal, routers);
  return routers;
}

/** The routers to render a story with. A portable story may be rendered without its loaders. */
export function getRouters(context: StoryContext): Routers {
  const own = made.get(context.abortSignal) ?? createRouters(context);
  if (context.viewMode === 'docs') return own;
  // The story's `beforeEach` may have made others.
  return { appRouter: app.getRouter(), pagesRouter: own.pagesRouter && pages.getRouter() };
}
