import type { Page } from 'playwright';
import type { BrowserCommandContext } from 'vitest/node';
import { quietPlaywright } from '../../../../server/patches/quiet-playwright.ts';
import type { Tab } from '../../protocol.ts';
import { isChromium } from './is-chromium.ts';
import { keepScripts } from './keep-scripts.ts';

/**
 * The browser command behind `PREPARE_COMMAND`.
 * @param isOwn Whether we set up the browser. A user's may record its tabs, or outlast the run.
 */
export function createPreparer(isOwn: boolean) {
  const quieted = new WeakSet<Page>();
  return async ({ page, project }: BrowserCommandContext & { page?: Page }): Promise<Tab> => {
    if (!isChromium(page)) return { isUnseen: false };
    const { watch, browser } = project.config;
    const isTraced = (browser.trace?.mode ?? 'off') !== 'off';
    const isUnseen = isOwn && browser.headless && !browser.screenshotFailures && !isTraced;
    if (!quieted.has(page)) await quietPlaywright(page, !isUnseen);
    quieted.add(page);
    const server = project.browser?.vite;
    // After an edit, Vitest's frame would load the imports of a setup file as they were.
    if (server && isOwn && !watch) await keepScripts(server, page);
    return { isUnseen };
  };
}
