// Takes the screenshots of the workbench, for the README and the manual. Run `npm run build` first,
// and install the fonts Inter and JetBrains Mono.
import { join } from 'node:path';
import { previewOf, startWorkbench } from '../test/support/workbench.mjs';
import { launchChromium } from './browser.mjs';
import { root } from './run.mjs';

const TWISTY = { position: { x: 12, y: 10 } };

const [workbench, browser] = await Promise.all([
  startWorkbench(),
  launchChromium({ hasScrollbars: false }),
]);

/** A page that is narrow enough to be read in a README's column, at twice its pixels. */
async function take(name, { story, colorScheme = 'light', panelHeight }, arrange) {
  const viewport = { width: 1042, height: 640 };
  const page = await browser.newPage({ colorScheme, viewport, deviceScaleFactor: 2 });
  await page.goto(workbench.storyUrl(story));
  const splitter = await page.getByRole('separator', { name: 'Resize the panels' }).boundingBox();
  await page.mouse.move(splitter.x + 100, splitter.y + 3);
  await page.mouse.down();
  await page.mouse.move(splitter.x + 100, viewport.height - panelHeight);
  await page.mouse.up();
  await arrange(page, previewOf(page));
  await page.waitForTimeout(1000);
  await page.screenshot({ path: join(root, `docs/images/${name}.png`) });
  await page.close();
}

async function measureCard(page, preview) {
  for (const id of ['#fern', '#aloe']) await preview.locator(`${id} button`).click();
  await page.getByRole('treeitem', { name: /onAdd.*aloe/ }).click(TWISTY);
  await page.getByRole('button', { name: 'Measure', exact: true }).click();
  await preview.locator('#aloe').hover({ position: { x: 6, y: 60 } });
}

async function logEachKind(page, preview) {
  await preview.getByRole('button').first().waitFor();
  for (const button of await preview.getByRole('button').all()) await button.click();
  await page.getByRole('treeitem', { name: /ordered/ }).click(TWISTY);
  await page.getByRole('treeitem', { name: /^lines/ }).click();
  await page.getByRole('treeitem', { name: /clicked/ }).hover();
}

try {
  for (const colorScheme of ['light', 'dark']) {
    const scene = { story: 'shop-product-grid--in-store', colorScheme, panelHeight: 190 };
    await take(`readme-${colorScheme}`, scene, measureCard);
  }
  await take('actions-panel', { story: 'actions-values--kinds', panelHeight: 426 }, logEachKind);
} finally {
  await Promise.all([workbench.close(), browser.close()]);
}
