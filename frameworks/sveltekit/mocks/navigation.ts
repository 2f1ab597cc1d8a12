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

/**
 * A spy that is logged, and goes nowhere.
 * @example
 * await expect(goto).toHaveBeenCalledWith('/home');
 */
export const goto: Navigator<'goto'> = createNavigator('goto');

/**
 * A spy that is logged, and loads nothing.
 * @example
 * await expect(invalidate).toHaveBeenCalledWith('app:plants');
 */
export const invalidate: Navigator<'invalidate'> = createNavigator('invalidate');

/**
 * A spy that is logged, and loads nothing.
 * @example
 * await expect(invalidateAll).toHaveBeenCalled();
 */
export const invalidateAll: Navigator<'invalidateAll'> = createNavigator('invalidateAll');

/**
 * A spy that is logged, and leaves the history as it is.
 * @example
 * await expect(pushState).toHaveBeenCalledWith('', { isOpen: true });
 */
export const pushState: Navigator<'pushState'> = createNavigator('pushState');

/**
 * A spy that is logged, and leaves the history as it is.
 * @example
 * await expect(replaceState).toHaveBeenCalled();
 */
export const replaceState: Navigator<'replaceState'> = createNavigator('replaceState');

/**
 * A spy that is logged, and loads nothing.
 * @example
 * await expect(refreshAll).toHaveBeenCalled();
 */
export const refreshAll = createLoggedSpy('refreshAll', async (_options?: object) => {});

/**
 * A spy that is logged, and loads nothing.
 * @example
 * await expect(preloadCode).toHaveBeenCalledWith('/plants');
 */
export const preloadCode = createLoggedSpy('preloadCode', async (_pathname: string) => {});

/**
 * A spy that is logged, and resolves with a page that has no data.
 * @example
 * preloadData.mockResolvedValue({ type: 'loaded', status: 200, data: { plant } });
 */
export const preloadData = createLoggedSpy('preloadData', async (_href: string) => ({
  type: 'loaded' as const,
  status: 200,
  data: {} as Record<string, unknown>,
}));

/**
 * A spy that is logged.
 * @example
 * await expect(disableScrollHandling).toHaveBeenCalled();
 */
export const disableScrollHandling = createLoggedSpy('disableScrollHandling', () => {});

type Listener = (navigation: Navigation) => unknown;

/**
 * A spy whose listener is never called, unless a story does that.
 * @example
 * beforeNavigate.mock.lastCall?.[0](navigation);
 */
export const beforeNavigate = createSpy('beforeNavigate', (_listener: Listener) => {});

/**
 * A spy whose listener is never called, unless a story does that.
 * @example
 * onNavigate.mock.lastCall?.[0](navigation);
 */
export const onNavigate = createSpy('onNavigate', (_listener: Listener) => {});

/**
 * A spy that captures and restores nothing.
 * @example
 * await expect(snapshot).toHaveBeenCalled();
 */
export const snapshot = createSpy('snapshot', (_options: object) => {});

/**
 * Calls its listener once the component has mounted, as on entering the app.
 * @example
 * afterNavigate(({ type }) => console.log(type)); // 'enter'
 */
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

/**
 * Sets what the listeners of `afterNavigate` get in this story.
 * @example
 * export const Back = { beforeEach: () => setAfterNavigate({ type: 'popstate' }) };
 */
export function setAfterNavigate(navigation: Partial<Navigation>): void {
  getApp().arrival = navigation;
}

/**
 * A spy that takes a click on a link, which is not followed.
 * @example
 * await expect(link).toHaveBeenCalledWith('/about', expect.anything());
 */
export const link = createLoggedSpy('navigate', (_href: string, _event: MouseEvent) => {});
