import { getContext, setContext } from 'svelte';
import { createSignal } from '../svelte/create-signal.ts';
import type { Navigation, Page, SvelteKitParameters } from './types.ts';

/** An object whose fields update the components that read them. */
function createReactive<Fields extends object>(first: Fields): Fields {
  const fields = Object.entries(first).map(([name, value]) => [
    name,
    { ...createSignal(value), enumerable: true },
  ]);
  return Object.defineProperties({} as Fields, Object.fromEntries(fields));
}

/** A new one each time, since a story may write into these. */
export const createDefaults = (): {
  page: Page;
  navigating: Navigation;
  updated: { current: boolean };
} => ({
  page: {
    data: {},
    error: null,
    form: null,
    params: {},
    route: { id: null },
    shallow: null,
    state: {},
    status: -1,
    url: new URL(globalThis.location?.origin ?? 'http://localhost'),
  },
  navigating: { from: null, to: null, type: null, willUnload: null, delta: null, complete: null },
  updated: { current: false },
});

function fill<Fields extends object>(
  target: Fields,
  defaults: Fields,
  given: Partial<Fields> = {},
) {
  for (const name of Object.keys(defaults) as (keyof Fields)[])
    target[name] = given?.[name] ?? defaults[name];
}

/** The state of the app, as one story sees it. */
export class StoryApp {
  readonly page = createReactive(createDefaults().page);
  readonly navigating = createReactive(createDefaults().navigating);
  readonly updated = createReactive(createDefaults().updated);
  parameters: SvelteKitParameters | undefined;
  /** What `setAfterNavigate` was given. */
  arrival: Partial<Navigation> | undefined;

  reset(parameters: SvelteKitParameters | undefined): void {
    const defaults = createDefaults();
    const { page, navigating, updated } = parameters?.state ?? {};
    fill(this.page, defaults.page, page);
    fill(this.navigating, defaults.navigating, navigating);
    fill(this.updated, defaults.updated, updated);
    this.parameters = parameters;
    this.arrival = undefined;
  }

  /** Makes it the app of all code that runs outside a component. */
  activate(): void {
    active = this;
  }

  /** Makes it the app of the component that is being set up, and of all within that. */
  readonly provide = (): void => void setContext(StoryApp, this);
}

let active = new StoryApp();

/** A docs page shows many stories at once, so a component gets the app of the story that it is in. */
export function getApp(): StoryApp {
  try {
    return getContext<StoryApp | undefined>(StoryApp) ?? active;
  } catch {
    // Svelte has no other way to say that no component is running.
    return active;
  }
}
