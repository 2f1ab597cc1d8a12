import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { openMarkup } from './html.mjs';

const MOUNT = `<script src="node_modules/previewkit/dist/previewkit.global.js"></script>
  <script>previewkit.mount()</script>`;

/** For each page that shows a stored format, how to make the product write what it shows. */
const WRITERS = {
  async 'docs/reference/actions.md'(page, shown) {
    await page.clock.setFixedTime(shown.actions[0].time);
    await page.evaluate(() => previewkit.action('added')('lamp', { qty: 2 }));
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export' }).click();
    return readFileSync(await (await download).path(), 'utf8');
  },
  async 'docs/reference/dock.md'(page) {
    for (const key of ['ArrowUp', 'ArrowDown']) await page.getByRole('separator').press(key);
    return page.evaluate(() => localStorage.getItem('previewkit.dock'));
  },
};

/** The sample must equal what the product writes. */
export async function checkJson({ path, code }, user) {
  if (!WRITERS[path]) throw new Error(`Nothing writes the JSON of ${path}. Add it to WRITERS.`);
  const shown = JSON.parse(code);
  const { page } = await openMarkup(MOUNT, user);
  expect(shown).toEqual(JSON.parse(await WRITERS[path](page, shown)));
}
