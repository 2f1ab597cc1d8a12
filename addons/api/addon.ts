import type { ChannelLike } from '../../channel/types.ts';
import type { AddonShortcut, ManagerSetup } from './manager/types.ts';
import type { ProjectAnnotations } from './preview/types.ts';

/** Everything a host needs to run an addon: project annotations, and the parts below. */
export interface Addon extends ProjectAnnotations {
  /** Names the addon in options and messages. `globalThis.FEATURES[name] = false` turns it off. */
  name: string;
  /** Runs once in the preview's window, before any story. Returns its teardown. */
  setup?(channel: ChannelLike): (() => void) | undefined;
  /** Shortcuts that work wherever the addon runs, with or without panels. */
  shortcuts?: AddonShortcut[];
  /**
   * Loads the panels and tools. The module either exports its setup as `default`, or calls
   * `addons.register` as it loads. Events wait until it has loaded.
   */
  manager?(): Promise<{ default?: ManagerSetup } | object>;
}
