import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { runs } from '../../support/runs.ts';
import { createEditor, FAULTS, FIRST_STATE, toFiles } from '../workbench/editing-project.mjs';
import { poll, useDevServer } from '../workbench/project.mjs';

const server = useDevServer(toFiles(FIRST_STATE));
const open = useBrowser();

const CHOICES = {
  alt: [true, false],
  isPale: [true, false],
  label: ['Save', 'Send'],
  fault: ['none', ...Object.keys(FAULTS)],
  exportName: ['Plain', 'Simple'],
  title: ['Card', 'Tile'],
  theme: ['light', 'dark'],
  heading: ['Guide', 'Manual'],
  unit: ['kg', 'lb'],
};

/** An edit, or a move to the entry at some place in the index. Some come in a hurry. */
const step = fc.record({
  action: fc.oneof(
    { weight: 5, arbitrary: fc.record({ move: fc.nat(3) }) },
    { weight: 3, arbitrary: fc.record({ fault: fc.constantFrom(...CHOICES.fault) }) },
    ...Object.entries(CHOICES).map(([name, values]) => ({
      weight: 1,
      arbitrary: fc.record({ [name]: fc.constantFrom(...values) }),
    })),
  ),
  pause: fc.constantFrom(120, 250, 700),
});

const innerText = (locator) => locator.allInnerTexts().then((texts) => texts.join());

/** All that the screen says, or `undefined` while it is still at work. */
async function readScreen(page) {
  const frame = page.frame({ name: 'previewkit-preview' });
  const notice = frame.locator('[data-previewkit=notice]');
  const screen = {
    story: await innerText(frame.locator('#storybook-root:visible, #storybook-docs:visible')),
    notice: await innerText(notice.locator('h1, p')),
    problems: await innerText(page.locator('.wb-problems')),
    tabs: await innerText(page.getByRole('tab')),
    panel: await innerText(page.getByRole('tabpanel')),
  };
  const isBusy = /Checking|running|Waiting/i.test(screen.tabs + screen.panel);
  return isBusy || !(screen.story || screen.notice) ? undefined : screen;
}

const SEEDS = Array.from({ length: runs(2) }, (_, index) => index + 1);

test.each(SEEDS)(
  'after random edits and moves, the screen is that of a fresh load: seed %i',
  { timeout: 240_000 },
  async (seed) => {
    const edit = createEditor(server);
    onTestFinished(async () => {
      edit(FIRST_STATE);
      await sleep(500);
    });
    const { page, context } = await open(server.storyUrl('card--plain'));
    await page.getByRole('tab', { name: /^Accessibility/ }).click();
    const done = [];
    for (const round of fc.sample(fc.array(step, { minLength: 3, maxLength: 4 }), {
      seed,
      numRuns: 5,
      unbiased: true,
    })) {
      for (const { action, pause } of round) {
        done.push(action);
        if ('move' in action) {
          const { entries } = await (await fetch(`${server.url}index.json`)).json();
          const storyId = Object.keys(entries)[action.move];
          const select = (id) =>
            globalThis.__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', id);
          await page.evaluate(select, { storyId });
        } else edit(action);
        await sleep(pause);
      }
      const fresh = await context.newPage();
      await poll(async () => {
        // The address may still be about to follow a rename.
        if (fresh.url() !== page.url()) await fresh.goto(page.url());
        const [own, wanted] = await Promise.all([page, fresh].map(readScreen)).catch(() => []);
        const isSame = own && JSON.stringify(own) === JSON.stringify(wanted);
        return isSame || JSON.stringify({ own, wanted, done }, null, 1);
      }).toBe(true);
      await fresh.close();
    }
    expect(done.length).toBeGreaterThan(14);
  },
);
