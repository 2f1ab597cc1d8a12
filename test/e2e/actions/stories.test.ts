import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { useWorkbench } from '../../support/use-workbench.mjs';
import { previewOf } from '../../support/workbench.mjs';

const open = useBrowser();
const workbench = useWorkbench();

async function openStory(id) {
  const { page, problems } = await open(workbench.storyUrl(id));
  const panel = page.getByRole('region', { name: 'Actions' });
  return {
    page,
    panel,
    problems,
    click: (name) => previewOf(page).getByRole('button', { name, exact: true }).click(),
    getLines: () => panel.locator('.pka-content').allTextContents(),
  };
}

test('argTypes make actions, and a call on mount survives the change of story', async () => {
  const { page, click, getLines, problems } = await openStory('actions-automatic--from-arg-types');
  await click('Snooze');
  await click('Water');
  await expect
    .poll(getLines)
    .toEqual([
      'onSnooze(2)',
      'watered({plant: "monstera", litres: 0.5})',
      'plant: "monstera"',
      'litres: 0.5',
    ]);
  await page.getByText('On Mount').click();
  await expect.poll(getLines).toEqual(['shown()']);
  await page.getByText('Handles', { exact: true }).click();
  await expect.poll(getLines).toEqual([]);
  await click('Snooze');
  await expect
    .poll(getLines)
    .toEqual([expect.stringMatching(/^click button\(PointerEvent {type: "click"/), 'onSnooze(2)']);
  expect(problems).toEqual([]);
});

test('load more reads across the frame, and the export holds only what was logged', async () => {
  const { page, panel, click, getLines, problems } = await openStory('actions-values--big-values');
  await click('100,000 objects');
  await panel.getByRole('treeitem').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect.poll(getLines).toContain('100: {id: 100, name: "Plant 100", inStock: true}');

  const download = page.waitForEvent('download');
  await panel.getByRole('button', { name: 'Export' }).click();
  const exported = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(exported).toEqual({
    format: 'previewkit-actions',
    version: 1,
    actions: [
      {
        name: 'loaded',
        time: expect.stringMatching(/^\d{4}-.*Z$/),
        count: 1,
        argCount: 1,
        args: [{ kind: 'array', size: 100_000, entries: expect.objectContaining({ length: 100 }) }],
      },
    ],
  });
  expect(problems).toEqual([]);
});

test('a burst of 10,000 calls arrives whole, and can be filtered and copied', async () => {
  const { page, panel, click, getLines } = await openStory('actions-values--big-values');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await click('10,000 calls');
  await page.getByRole('tab', { name: 'Actions 10000' }).waitFor();
  await panel.getByRole('searchbox').fill('bed: 4242');
  await expect.poll(getLines).toEqual(['watered({bed: 4242, litres: 1})']);
  await panel.getByRole('treeitem').click();
  await page.keyboard.press('ControlOrMeta+c');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(JSON.stringify({ bed: 4242, litres: 1 }, null, 2));
});
