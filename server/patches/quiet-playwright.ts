import type { CDPSession, Page } from 'playwright';

interface PageDelegate {
  _mainFrameSession?: { _client?: Pick<CDPSession, 'send'> };
}

interface InProcessPage {
  _connection?: { toImpl?(page: Page): { delegate?: PageDelegate; _delegate?: PageDelegate } };
}

/** Chromium keeps its settings for each session, and Playwright offers only new ones. */
function findOwnSession(page: Page) {
  const inner = (page as InProcessPage)._connection?.toImpl?.(page);
  return (inner?.delegate ?? inner?._delegate)?._mainFrameSession?._client;
}

/**
 * Stops Chromium from recording for Playwright what a test of stories never asks for. If Playwright
 * keeps its session elsewhere, the results are the same, and come later.
 * @param needsRequests Whether something may watch or answer the page's requests through Playwright.
 */
export async function quietPlaywright(page: Page, needsRequests: boolean): Promise<void> {
  const session = findOwnSession(page);
  await Promise.allSettled([
    // A second, deep stack for each `Error`, of which React makes one for each element. `stack` stays.
    session?.send('Runtime.setMaxCallStackSizeToCapture', { size: 0 }),
    needsRequests || session?.send('Network.disable'),
  ]);
}
