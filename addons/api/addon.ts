import type { ChannelLike } from '../../channel/types.ts';
import type { AddonShortcut, ManagerSetup } from './manager/types.ts';
import type { DecoratorFunction, ProjectAnnotations, StoryContext } from './preview/types.ts';

/** What the module behind `Addon.lazy` exports. */
export interface LazyModule {
  /** Runs once the module has loaded, and then hears the events that came meanwhile. */
  setup?: Addon['setup'];
  /** Runs around each story from then on. It must add nothing around it, or the story would remount. */
  decorator?: DecoratorFunction;
}

/** Says what an addon loads on first need, and what that need is. */
export interface LazyPart {
  /** Loads the module, as in `() => import('./preview.ts')`. */
  load(): Promise<LazyModule>;
  /** The events that make it load. @default none */
  wakeOn?: string[];
  /** The other events that it must not miss while it loads. @default none */
  alsoHears?: string[];
  /** Whether a story, with its globals, needs the module. Its `decorator` needs this. @default never */
  wakeFor?(context: StoryContext): boolean;
}

/** Everything a host needs to run an addon: project annotations, and the parts below. */
export interface Addon extends ProjectAnnotations {
  /** Names the addon in options and messages. `globalThis.FEATURES[name] = false` turns it off. */
  name: string;
  /** Runs once in the preview's window, before any story. Returns its teardown. */
  setup?(channel: ChannelLike): (() => void) | undefined;
  /** The part of its preview side that loads only when it is first needed. @default none */
  lazy?: LazyPart;
  /** Shortcuts that work wherever the addon runs, with or without panels. */
  shortcuts?: AddonShortcut[];
  /**
   * Loads the panels and tools. The module either exports its setup as `default`, or calls
   * `addons.register` as it loads. Events wait until it has loaded.
   */
  manager?(): Promise<{ default?: ManagerSetup } | object>;
}
