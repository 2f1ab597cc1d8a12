import { type AnyRouter, RouterContextProvider, RouterProvider } from '@tanstack/react-router';
import { createContext, type ReactNode, useContext, useState } from 'react';
import type { PartialStoryFn, StoryContext } from '../../addons/api/preview/types.ts';
import { createStoryRouter, readRouterParameters } from './create-story-router.tsx';
import { isRoute } from './routes/is-route.ts';
import { DrawStory } from './story-slot.tsx';

interface Props {
  story: PartialStoryFn<ReactNode>;
  context: StoryContext;
}

const OwnRouter = createContext<AnyRouter | undefined>(undefined);

/** Around the decorators. An app's providers are often inside its router, and use that. */
export function RouterScope({ story, context }: Props): ReactNode {
  // A portable story that is rendered without `load()` has had no `beforeEach`.
  const [router] = useState<AnyRouter>(() => context.tanstackRouter ?? createStoryRouter(context));
  const Story = story as () => ReactNode;
  return (
    <OwnRouter.Provider value={router}>
      <RouterContextProvider router={router}>
        <Story />
      </RouterContextProvider>
    </OwnRouter.Provider>
  );
}

/** The story inside its routes. */
export function StoryRouter({ story, context }: Props): ReactNode {
  const router = useContext(OwnRouter) as AnyRouter;
  const more = readRouterParameters(context).useRouterContext?.({ storyContext: context });
  const own = isRoute(context.component) ? undefined : context.component;
  return (
    <DrawStory.Provider value={(component) => story({ component: own ?? component })}>
      <RouterProvider router={router} context={more} />
    </DrawStory.Provider>
  );
}
