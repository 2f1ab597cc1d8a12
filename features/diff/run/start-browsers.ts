import { join } from 'node:path';
import { createRunFolder } from '../../../server/system/run-folder.ts';
import { openSiteBrowser, type SiteBrowser } from '../capture/site-browser.ts';
import { SiteFiles } from '../capture/site-files.ts';
import { type SiteContext, StoryTab } from '../capture/story-tab.ts';
import type { Sides } from '../sides/types.ts';
import { createStyleLocator } from '../site/create-style-locator.ts';
import { forBoth, type Side } from '../take.ts';
import { TabPair } from './tab-pair.ts';

export interface Browsers {
  /** Gives each browser its site. It rejects if one did not start. */
  show(sides: Sides, timeout: number): Promise<() => TabPair>;
  close(): Promise<void>;
}

/** Starts a browser for each side. They can start while the sides are still being built. */
export function startBrowsers(executable: string): Browsers {
  const scratch = createRunFolder();
  const open = (side: Side) => openSiteBrowser({ executable, profileDir: join(scratch.dir, side) });
  const opening: Record<Side, Promise<SiteBrowser>> = { base: open('base'), head: open('head') };
  const settled = Promise.allSettled(Object.values(opening));
  return {
    async show(sides, timeout) {
      const sites = await forBoth(async (side): Promise<SiteContext> => {
        const { browser, serve } = await opening[side];
        const { dir } = sides[side];
        serve(dir);
        const name = side === 'base' ? sides.base.label : 'the working tree';
        return { browser, files: new SiteFiles(dir), name, timeout };
      });
      const locators = {
        base: createStyleLocator(sides.base),
        head: createStyleLocator(sides.head),
      };
      return () =>
        new TabPair({ base: new StoryTab(sites.base), head: new StoryTab(sites.head) }, locators);
    },
    async close() {
      const started = (await settled).filter((each) => each.status === 'fulfilled');
      await Promise.allSettled(started.map(({ value }) => value.close()));
      await scratch.close();
    },
  };
}
