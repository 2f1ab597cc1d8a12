import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { useWorkbench } from '../../support/use-workbench.mjs';
import { previewOf } from '../../support/workbench.mjs';

const open = useBrowser();
const workbench = useWorkbench();

/** Runs in each frame: keeps the labels of the latest picture. */
function recordLabels() {
  const { prototype } = CanvasRenderingContext2D;
  for (const name of ['clearRect', 'fillText']) {
    const original = prototype[name];
    prototype[name] = function (...args) {
      window.labels = name === 'fillText' ? [...window.labels, args[0]] : [];
      original.apply(this, args);
    };
  }
}

async function openStory(id: string) {
  const { page, context, problems } = await open();
  await context.addInitScript(recordLabels);
  await page.goto(workbench.storyUrl(`measure-${id}`));
  const preview = previewOf(page);
  const stage = preview.locator('.measure-stage');
  await stage.waitFor();
  const pointAt = async (selector: string) => {
    const { x, y, width, height } = await preview.locator(selector).boundingBox();
    await page.mouse.move(x + width / 3, y + height / 2);
  };
  const labels = () => expect.poll(() => stage.evaluate(() => window.labels?.join('|') ?? ''));
  const ruler = page.getByRole('button', { name: 'Measure', exact: true });
  return { page, context, problems, preview, stage, pointAt, labels, ruler };
}

test('M draws under a resting pointer, pins a disabled control, and never remounts', async () => {
  const { page, problems, preview, stage, pointAt, labels } = await openStory(
    'box-model--disabled-and-unclickable',
  );
  await stage.evaluate((element) => {
    element.dataset.first = 'yes';
    for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
      document.addEventListener(type, () => element.setAttribute('data-heard', type), true);
    }
  });
  await pointAt('.badge');
  await page.keyboard.press('m');
  await labels().toContain('span.badge');

  await pointAt('.primary');
  await page.keyboard.down('Alt');
  await page.mouse.down();
  await page.keyboard.up('Alt');
  await page.mouse.up();
  await pointAt('.badge');
  await labels().toMatch(/span\.badge.*button\.primary/);
  await page.keyboard.press('Escape');
  await labels().not.toContain('button.primary');

  await page.keyboard.press('m');
  await preview.locator('previewkit-overlay').waitFor({ state: 'detached' });
  expect(await stage.evaluate(({ dataset }) => ({ ...dataset }))).toEqual({ first: 'yes' });
  expect(problems).toEqual([]);
});

test('the toolbar and keys alone switch on, walk, pin and change the unit', async () => {
  const { page, preview, labels, ruler } = await openStory('spacing--flex-gaps');
  await ruler.press('Enter');
  await preview.locator('previewkit-overlay canvas').waitFor();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Alt+Enter', 'ArrowRight']) {
    await page.keyboard.press(key);
  }
  await labels().toMatch(/^16\|div\.tile/);
  await page.getByLabel('Measure unit').selectOption('rem');
  await labels().toMatch(/^1rem\|/);
  expect(await ruler.getAttribute('aria-pressed')).toBe('true');
});

test('the picture is above a modal dialog, and goes when the pointer leaves', async () => {
  const { page, preview, pointAt, labels, ruler } = await openStory('box-model--modal-dialog');
  await ruler.click();
  await pointAt('.card');
  await labels().toContain('p.card');
  const { x, y } = await preview.locator('.card').boundingBox();
  const clip = { x: x + 8, y: y + 8, width: 8, height: 8 };
  const covered = await page.screenshot({ clip });
  await ruler.hover();
  await labels().toBe('');
  expect(covered.equals(await page.screenshot({ clip }))).toBe(false);
});

test('the canvas has one pixel for each of the screen’s, also after the ratio changes', async () => {
  const { page, context, preview, pointAt, labels, ruler } = await openStory('box-model--card');
  await ruler.click();
  await pointAt('.card');
  await labels().toContain('div.card');
  const session = await context.newCDPSession(page);
  for (const deviceScaleFactor of [2, 1.25]) {
    const metrics = { ...page.viewportSize(), deviceScaleFactor, mobile: false };
    await session.send('Emulation.setDeviceMetricsOverride', metrics);
    const getRatio = () =>
      preview
        .locator('previewkit-overlay canvas')
        .evaluate((c) => c.width / c.getBoundingClientRect().width);
    await expect.poll(getRatio).toBeCloseTo(deviceScaleFactor, 3);
  }
});
