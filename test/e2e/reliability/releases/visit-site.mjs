import { readFileSync } from 'node:fs';
import { previewOf } from '../../../support/workbench.mjs';

/** An address in the form that the first release reads. */
export const START = '?path=/story/shop-button--plain&args=label:Pay;size:large';

/** Clicks the story's button, and resolves with the log that the Actions panel then exports. */
export async function exportLog(page) {
  await previewOf(page).getByRole('button', { name: 'Pay' }).click();
  await page.getByRole('tabpanel').getByText('pressed').waitFor();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: /^Export/ }).click();
  const log = JSON.parse(readFileSync(await (await saving).path(), 'utf8'));
  return { ...log, actions: log.actions.map((each) => ({ ...each, time: typeof each.time })) };
}

/** For each of these events that has reached the manager, the types of its payload's fields. */
export const readEvents = (page, names) =>
  page.evaluate((all) => {
    const outline = (value, depth) =>
      depth && value && typeof value === 'object'
        ? Object.fromEntries(
            Object.entries(value).map(([key, it]) => [key, outline(it, depth - 1)]),
          )
        : typeof value;
    const heard = all.map((name) => [name, __STORYBOOK_ADDONS_CHANNEL__.last(name)]);
    return Object.fromEntries(
      heard.filter(([, args]) => args).map(([name, [payload]]) => [name, outline(payload, 2)]),
    );
  }, names);
