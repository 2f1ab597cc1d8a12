import { type AnyRoute, Outlet } from '@tanstack/react-router';
import { createContext, type ReactNode, useContext } from 'react';
import type { UserValue } from '../../channel/events.ts';

/** Draws the story. It is given the route's own component, for a story that names none. */
export const DrawStory = createContext<(component: UserValue) => ReactNode>(() => null);

/** Makes a story's copy of a route show the story, in place of its component. */
export function putStoryAt(route: AnyRoute): void {
  let own: UserValue = route.options.component;
  const StorySlot = () => useContext(DrawStory)(own ?? Outlet);
  // The router calls this to fetch a component that the app splits off.
  StorySlot.preload = () => own?.preload?.();
  route.update({ component: StorySlot });

  const { lazyFn } = route;
  if (!lazyFn) return;
  route.lazy(async () => {
    const { component, ...options } = (await lazyFn()).options as UserValue;
    own = component ?? own;
    return { options } as UserValue;
  });
}
