import type { Page } from 'playwright';

/** Whether a command's tab is Chromium's, through Playwright. Only that has a debugging protocol. */
export const isChromium = (page: Page | undefined): page is Page =>
  page?.context?.().browser()?.browserType().name() === 'chromium';
