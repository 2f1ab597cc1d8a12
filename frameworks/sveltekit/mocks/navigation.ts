// Stands in for `$app/navigation`. Nothing here leaves the story.
import { onMount } from 'svelte';
import { createLoggedSpy, createSpy, type Spy } from '../../../stories/framework-spies.ts';
import { getApp } from '../story-app.ts';
import type { Navigation, Navigators } from '../types.ts';

/** A spy that also calls the function of its name in the story's parameters. */
const createNavigator = <Name extends keyof Navigators>(name: Name) =>
  createLoggedSpy(name, async (...args: Parameters<Navigators[Name]>) => {
    const given = getApp().parameters?.navigation?.[name];
    if (typeof given === 'function') await Reflect.apply(given, undefined, args);
  });

type Navigator<Name extends keyof Navigators> = Spy<
  (...args: Parameters<Navigators[Name]>) => Promise<void>
>;

export const goto: Navigator<'goto'> = createNavigator('goto');
export const invalidate: Navigator<'invalidate'> = createNavigator('invalidate');
export const invalidateAll: Navigator<'invalidateAll'> = createNavigator('invalidateAll');
export const pushState: Navigator<'pushState'> = createNavigator('pushState');
export const replaceState: Navigator<'replaceState'> = createNavigator('replaceState');

export const refreshAll = createLoggedSpy('refreshAll', async (_options?: object) => {});
export const preloadCode = createLoggedSpy('preloadCode', async (_pathname: string) => {});
export const preloadData = createLoggedSpy('preloadData', async (_href: string) => ({
  type: 'loaded' as const,
  status: 200,
  data: {} as Record<string, unknown>,
}));
export const disableScrollHandling = createLoggedSpy('disableScrollHandling', () => {});

type Listener = (navigation: Navigation) => unknown;

export const beforeNavigate = createSpy('beforeNavigate', (_listener: Listener) => {});
export const onNavigate = createSpy('onNavigate', (_listener: Listener) => {});
export const snapshot = createSpy('snapshot', (_options: object) => {});

/** Calls its listener once the component has mounted, as on entering the app. */
export const afterNavigate = createSpy('afterNavigate', (listener: Listener) => {
  const { parameters, arrival } = getApp();
  const navigation = {
    ...{ type: 'enter' as const, from: null, to: null, shallow: false, willUnload: false },
    complete: Promise.resolve(),
    ...parameters?.navigation?.afterNavigate,
    ...arrival,
  };
  onMount(() => void listener(navigation));
});

/** Sets what the listeners of `afterNavigate` get in this story. */
export function setAfterNavigate(navigation: Partial<Navigation>): void {
  getApp().arrival = navigation;
}

/** Is called for a click on a link, in place of following that. */
export const link = createLoggedSpy('navigate', (_href: string, _event: MouseEvent) => {});
