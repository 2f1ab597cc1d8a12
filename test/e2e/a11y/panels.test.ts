import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { findViolations, panelText, poll, row, useDevServer } from '../workbench/project.mjs';
import { PROJECT_FILES } from './project-files.mjs';

const open = useBrowser();
const server = useDevServer(PROJECT_FILES);

const LOOKS = [
  { colorScheme: 'light', viewport: { width: 1200, height: 800 } },
  { colorScheme: 'dark', viewport: { width: 375, height: 700 } },
];

const tab = (page, name) => page.getByRole('tab', { name });
const rules = (page) => poll(() => page.locator('.pky-title code').allTextContents());
const inPreview = (page, read) => previewOf(page).locator('html').evaluate(read);

async function expectFinishedLook(page) {
  for (const { colorScheme, viewport } of LOOKS) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    expect(await findViolations(page, '.pk-panels')).toEqual([]);
    const overflow = await page
      .getByRole('tabpanel')
      .evaluate((panel) => panel.scrollWidth - panel.clientWidth);
    expect(overflow).toBe(0);
  }
}

describe('Accessibility', () => {
  test('axe loads once, after play, with no reload and none of Storybook’s addon', async () => {
    const { page, problems } = await open();
    const axeFiles = [];
    page.on(
      'request',
      (request) => /\/axe[^/]*\.js/.test(request.url()) && axeFiles.push(request.url()),
    );
    await page.goto(server.storyUrl('check--played'));
    await tab(page, 'Accessibility').click();
    await poll(() => inPreview(page, () => !!globalThis.goOn)).toBe(true);
    await tab(page, 'Play running').waitFor();
    await panelText(page).toContain('Waiting for the story');
    expect(axeFiles).toEqual([]);
    await inPreview(page, () => goOn());
    await rules(page).toEqual(['image-alt']);
    await tab(page, 'Play passed').waitFor();
    expect(await inPreview(page, () => [!!globalThis.goOn, !!globalThis.realAddonLoaded])).toEqual([
      true,
      false,
    ]);
    expect([axeFiles.length, problems]).toEqual([1, []]);

    await row(page, 'Fine').click();
    await panelText(page).toContain('No violations');
    expect(await tab(page, /^Play/).count()).toBe(0);
    await row(page, 'Manual').click();
    await panelText(page).toContain('With globals.a11y.manual');
    await page.getByRole('button', { name: 'Run the check' }).click();
    await tab(page, 'Accessibility 3').waitFor();
    await row(page, 'Bannered').click();
    await rules(page).toEqual(['color-contrast']);
    await row(page, 'Disabled').click();
    await tab(page, /^Accessibility/).waitFor({ state: 'detached' });
  });

  test('keys lead from a finding to its mark, and its menu back into the closed panels', async () => {
    const { page, problems } = await open(server.storyUrl('check--faulty'));
    await tab(page, 'Accessibility 3').click();
    await page.getByRole('button', { name: /button-name/ }).press('Enter');
    await panelText(page).toMatch(/Critical.*#far.*Fix one of these/s);
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').getAttribute('href')).toMatch(/^https:.*button-name/);
    await poll(() =>
      inPreview(
        page,
        () => Math.ceil(scrollY + innerHeight) >= document.documentElement.scrollHeight,
      ),
    ).toBe(true);
    await page.keyboard.press('Alt+a');
    await page.getByRole('tabpanel').waitFor({ state: 'hidden' });
    await previewOf(page).locator('#far').click();
    await previewOf(page)
      .getByRole('menuitem', { name: /Buttons must have/ })
      .press('Enter');
    await poll(() => page.locator('button:focus').allTextContents()).toEqual([
      expect.stringMatching(/^#far/),
    ]);
    await expectFinishedLook(page);
    expect(problems).toEqual([]);
  });
});

test('a docs page is not checked, and has neither tab', async () => {
  const { page } = await open(server.storyUrl('page--field'));
  const getLast = (type) =>
    page.evaluate((name) => __STORYBOOK_ADDONS_CHANNEL__.last(name)?.[0], type);
  await tab(page, 'Accessibility 1').waitFor();
  const request = await getLast('previewkit/a11y/requested');
  await page.evaluate(() =>
    __STORYBOOK_ADDONS_CHANNEL__.once('storyRendered', () => {
      globalThis.renderedInPage = true;
    }),
  );
  await row(page, 'Docs').click();
  await page.waitForFunction(() => globalThis.renderedInPage);
  expect(await getLast('previewkit/a11y/requested')).toEqual(request);
  expect(await page.locator('[role=tab]', { hasText: /^(Play|Accessibility)/ }).count()).toBe(0);
  await row(page, 'Field').click();
  await tab(page, 'Accessibility 1').waitFor();
});

describe('Play', () => {
  test('a failure shows on the tab, then with its steps and both values', async () => {
    const { page } = await open(server.storyUrl('play--fails'));
    await tab(page, 'Play failed').click();
    const isInView = async (locator) => {
      const [box, panel] = await Promise.all(
        [locator, page.getByRole('tabpanel')].map((each) => each.boundingBox()),
      );
      return box.y >= panel.y && box.y + box.height <= panel.y + panel.height;
    };
    const failed = page.locator('.pkp-failed');
    await poll(() => isInView(failed.locator('.pkp-call'))).toBe(true);
    expect(await isInView(failed.locator('.pkp-message'))).toBe(true);
    await poll(() => page.locator('.pkp mark').allTextContents()).toEqual([
      '  "plan": "team",',
      '  "plan": "free",',
    ]);
    await panelText(page).toContain('"name": "<b>Ada</b>"');
    expect(await page.getByRole('list', { name: 'Steps' }).ariaSnapshot()).toMatch(
      /"passed".*Find the button.*"failed".*Save the account.*list:.*"passed".*Click.*"failed".*Check what/s,
    );
    await expectFinishedLook(page);
  });

  test('a story that mounts itself runs again by keyboard, and tests report too', async () => {
    const { page } = await open(server.storyUrl('play--mounts'));
    await tab(page, 'Play passed').click();
    await page.getByRole('button', { name: 'Run again' }).press('Enter');
    await poll(() => inPreview(page, () => runs)).toBe(2);
    await panelText(page).toMatch(/^Passed\s+1 step/);
    expect(await page.locator(':focus').textContent()).toBe('Run again');
    await page.goto(server.storyUrl('play--quiet:types'));
    await tab(page, 'Play failed').click();
    await panelText(page).toMatch(/Expected\s+1\s+Actual\s+"1"/);
    await row(page, 'text').click();
    await panelText(page).toContain('to have text content:\n  Send\nReceived:\n  Save');
  });
});
