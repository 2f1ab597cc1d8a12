// Takes the README's screenshots. Run `npm run build` first.
import { join } from 'node:path';
import { previewOf, startWorkbench } from '../test/support/workbench.mjs';
import { launchChromium } from './browser.mjs';
import { root } from './run.mjs';

const [workbench, browser] = await Promise.all([startWorkbench(), launchChromium()]);
for (const colorScheme of ['light', 'dark']) {
  const page = await browser.newPage({ colorScheme, viewport: { width: 1280, height: 680 } });
  await page.goto(workbench.storyUrl('shop-product-grid--in-store'));
  const preview = previewOf(page);
  for (const id of ['#fern', '#aloe']) await preview.locator(`${id} button`).click();
  const row = page.getByRole('treeitem', { name: /onAdd.*aloe/ });
  await row.click({ position: { x: 12, y: 10 } });
  await page.getByRole('button', { name: 'Measure', exact: true }).click();
  await preview.locator('#aloe').hover({ position: { x: 6, y: 60 } });
  await page.waitForTimeout(1000);
  await page.screenshot({ path: join(root, `docs/images/readme-${colorScheme}.png`) });
}
await Promise.all([workbench.close(), browser.close()]);
