import type { Page } from 'playwright';

/**
 * Removes all that the last run's stories have stored, as if the browser were new.
 * @param provider Vitest's provider for Playwright.
 * @returns Whether that was possible.
 */
export async function clearStorage(provider: object | undefined): Promise<boolean> {
  const { pages } = (provider ?? {}) as { pages?: Map<string, Page> };
  if (!pages?.size) return false;
  for (const page of pages.values()) {
    const session = await page.context().newCDPSession(page);
    const { origin } = new URL(page.url());
    await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
    await session.detach();
    await page.context().clearCookies();
    await page.evaluate('sessionStorage.clear()');
  }
  return true;
}
