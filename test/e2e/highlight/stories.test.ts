import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { useWorkbench } from '../../support/use-workbench.mjs';
import { previewOf } from '../../support/workbench.mjs';

const open = useBrowser();
const workbench = useWorkbench();

async function openStory(id) {
  const { page, problems } = await open(workbench.storyUrl(`highlight-${id}`));
  const preview = previewOf(page);
  return { page, problems, preview, marks: preview.locator('[data-mark]') };
}

async function clickMiddle(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

test("axe's findings are marked, and a menu item reaches the Actions panel", async () => {
  const { page, problems, preview, marks } = await openStory('accessibility--axe-findings');
  await expect.poll(() => marks.count()).toBe(3);
  await clickMiddle(page, preview.locator('input'));
  expect(await preview.getByRole('menu').textContent()).toContain('must have labels');
  await preview.getByRole('menuitem', { name: 'Log this finding' }).click();
  await page.getByText('"label"').first().waitFor();
  expect(problems).toEqual([]);
});

test('a story that disables highlights has none', async () => {
  const { preview, marks } = await openStory('marks--disabled');
  await preview.getByText('House plants').waitFor();
  await preview.locator('body').evaluate(async () => {
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  });
  expect(await marks.count()).toBe(0);
});

test('the wheel scrolls a modal dialog while the menu is open over it', async () => {
  const { page, preview, marks } = await openStory('layouts--modal-dialog');
  await preview.getByText('Show orders').click();
  await marks.first().waitFor();
  await clickMiddle(page, preview.locator('.marked').nth(3));
  await preview.getByRole('menu').waitFor();
  await page.mouse.wheel(0, 30);
  const list = preview.locator('.dialog .card');
  await expect.poll(() => list.evaluate(({ scrollTop }) => scrollTop)).toBe(30);
  expect(await preview.getByRole('menu').isVisible()).toBe(true);
});
