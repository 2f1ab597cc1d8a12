import { join } from 'node:path';
import { openSiteBrowser, type SiteBrowser } from '../capture/site-browser.ts';
import { SiteFiles } from '../capture/site-files.ts';
import { type SiteContext, StoryTab } from '../capture/story-tab.ts';
import type { Sides } from '../sides/types.ts';
import { createStyleLocator } from '../site/create-style-locator.ts';
import { SIDES, type Side } from '../take.ts';
import { TabPair } from './tab-pair.ts';

export interface TabsRequest {
  executable: string;
  /** A folder for the browsers' profiles. */
  scratchDir: string;
  timeout: number;
}

/** Starts the browser for both sides, and stops it when `use` has ended. */
export async function withTabs(
  sides: Sides,
  { executable, scratchDir, timeout }: TabsRequest,
  use: (createPair: () => TabPair) => Promise<unknown>,
): Promise<void> {
  const opening = SIDES.map((side) =>
    openSiteBrowser(sides[side].dir, { executable, profileDir: join(scratchDir, side) }),
  );
  try {
    const [base, head] = (await Promise.all(opening)) as [SiteBrowser, SiteBrowser];
    const createSite = (side: Side, { browser }: SiteBrowser, name: string): SiteContext => ({
      browser,
      files: new SiteFiles(sides[side].dir),
      name,
      timeout,
    });
    const sites = {
      base: createSite('base', base, sides.base.label),
      head: createSite('head', head, 'the working tree'),
    };
    const locators = { base: createStyleLocator(sides.base), head: createStyleLocator(sides.head) };
    await use(
      () =>
        new TabPair({ base: new StoryTab(sites.base), head: new StoryTab(sites.head) }, locators),
    );
  } finally {
    await Promise.allSettled(opening.map(async (each) => (await each).close()));
  }
}
