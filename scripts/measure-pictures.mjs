// Makes the pictures of docs/reference/measure.md from the example stories. Run `npm run build` first.
//
//   node scripts/measure-pictures.mjs [DIR]
//
// Given a folder, it writes a picture of every case there instead.
import { join } from 'node:path';
import { startWorkbench } from '../test/support/workbench.mjs';
import { launchChromium } from './browser.mjs';
import { root } from './run.mjs';

/** `at` is the point to hover, as shares of the box. `doc` names a picture that the docs show. */
const CASES = [
  { story: 'box-model--card', hover: '.card', doc: 'box-model' },
  { story: 'box-model--card', pin: '.card', hover: '.card', doc: 'why', width: 920 },
  { story: 'box-model--dark-page', hover: '.card' },
  { story: 'box-model--fractions', hover: '.card' },
  { story: 'box-model--small-elements', hover: '.dot' },
  { story: 'box-model--small-elements', hover: '.primary' },
  { story: 'box-model--negative-and-auto-margins', hover: '.card' },
  { story: 'box-model--wrapped-inline', hover: 'mark', at: [0.6, 0.1], doc: 'inline' },
  { story: 'box-model--scrollbars', hover: '.card' },
  { story: 'box-model--writing-modes', hover: '.card' },
  { story: 'box-model--collapsed-table', hover: 'td' },
  { story: 'box-model--svg', hover: 'rect' },
  { story: 'box-model--slots-and-shadow-roots', hover: '.tile' },
  { story: 'box-model--disabled-and-unclickable', hover: '.primary' },
  { story: 'box-model--disabled-and-unclickable', hover: '.badge' },
  { story: 'box-model--modal-dialog', hover: '.card' },
  { story: 'box-model--tall-page', hover: '.card', at: [0.5, 0.0015] },
  { story: 'transforms--rotated', hover: '.tile', doc: 'rotated' },
  { story: 'transforms--scaled', hover: '.tile' },
  { story: 'transforms--zoomed', hover: '.tile' },
  { story: 'transforms--mirrored', hover: '.tile' },
  { story: 'transforms--nested', hover: '.tile' },
  { story: 'transforms--three-dimensions', hover: '.tile' },
  { story: 'spacing--distances', pin: '.primary', hover: '#apart', doc: 'distances' },
  { story: 'spacing--distances', pin: '.primary', hover: '#overlapping' },
  { story: 'spacing--distances', pin: '.primary', hover: '.tile' },
  { story: 'spacing--flex-gaps', hover: '.plants' },
  { story: 'spacing--grid-gaps', hover: '.plants', doc: 'gaps' },
  { story: 'spacing--design-grid', hover: '.card', doc: 'grid' },
  { story: 'spacing--both-units', hover: '.card' },
];

const [folder] = process.argv.slice(2);
const workbench = await startWorkbench();
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  const pointAt = async (selector, [x, y] = [0.5, 0.5]) => {
    const box = await page.locator(selector).first().boundingBox();
    await page.mouse.move(box.x + box.width * x, box.y + box.height * y);
  };
  for (const [index, { story, pin, hover, at, doc, width = 620 }] of CASES.entries()) {
    if (!folder && !doc) continue;
    await page.setViewportSize({ width, height: 360 });
    await page.goto(`${workbench.url}iframe.html?id=measure-${story}&globals=measureEnabled:!true`);
    await page.locator('previewkit-overlay canvas').waitFor();
    if (pin) {
      await pointAt(pin, [0.2, 0.5]);
      await page.keyboard.press('Alt+Enter');
      await page.locator('.pk-why').getByText('Component').waitFor();
      if (doc !== 'why') await page.keyboard.press('h');
    }
    await pointAt(hover, at);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const path = folder
      ? join(folder, `${String(index).padStart(2, '0')}-${story}.png`)
      : join(root, `docs/images/measure-${doc}.png`);
    await page.screenshot({ path });
  }
} finally {
  await browser.close();
  await workbench.close();
}
