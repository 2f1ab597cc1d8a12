import { type AnyRoute, Outlet, type RouteComponent } from '@tanstack/react-router';
import { createContext, type ReactNode, useContext } from 'react';

/** Draws the story. It is given the route's own component, for a story that names none. */
export const DrawStory = createContext<(component: RouteComponent) => ReactNode>(() => null);

/** Makes a story's copy of a route show the story, in place of its component. */
export function putStoryAt(route: AnyRoute): void {
  let own = route.options.component;
  const StorySlot = () => useContext(DrawStory)(own ?? Outlet);
  // The router calls this to fetch a component that the app splits off.
  StorySlot.preload = () => own?.preload?.();
  route.update({ component: StorySlot });

  const { lazyFn } = route;
  if (!lazyFn) return;
  route.lazy(async () => {
    const lazy = await lazyFn();
    const { component, ...options } = lazy.options;
    own = component ?? own;
    return { ...lazy, options };
  });
}
