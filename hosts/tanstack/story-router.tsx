import { type AnyRouter, RouterProvider } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import type { PartialStoryFn, StoryContext } from '../../addons/api/preview/types.ts';
import { createStoryRouter, readRouterParameters } from './create-story-router.tsx';
import { isRoute } from './routes/is-route.ts';
import { DrawStory } from './story-slot.tsx';

interface Props {
  story: PartialStoryFn<ReactNode>;
  context: StoryContext;
}

/** The story inside its router. */
export function StoryRouter({ story, context }: Props): ReactNode {
  // A portable story that is rendered without `load()` has had no `beforeEach`.
  const [router] = useState<AnyRouter>(() => context.tanstackRouter ?? createStoryRouter(context));
  const more = readRouterParameters(context).useRouterContext?.({ storyContext: context });
  const own = isRoute(context.component) ? undefined : context.component;
  return (
    <DrawStory.Provider value={(component) => story({ component: own ?? component })}>
      <RouterProvider router={router} context={more} />
    </DrawStory.Provider>
  );
}
