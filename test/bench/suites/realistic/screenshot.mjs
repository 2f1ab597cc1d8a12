/** As in `previewkit diff` and `previewkit inspect`. */
export const VIEWPORT = { width: 1200, height: 900 };

/** Loads a story of Storybook's, and resolves with its picture once it has finished. */
export async function takeScreenshot(page, url, id) {
  await page.goto(`${url}iframe.html?id=${id}&viewMode=story`, { waitUntil: 'commit' });
  await page.waitForFunction(
    () =>
      window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished' &&
      document.querySelector('#storybook-root h2'),
  );
  return page.screenshot({ fullPage: true, animations: 'disabled' });
}
