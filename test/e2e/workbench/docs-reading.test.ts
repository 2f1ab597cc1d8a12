import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { READING_PROJECT } from './docs-reading-project.mjs';
import { createProject, findViolations, poll, row } from './project.mjs';

const open = useBrowser();
let project;
let site;
beforeAll(async () => {
  project = createProject(READING_PROJECT);
  const { code, output } = await project.run('build', '-o', 'site');
  expect(code, output).toBe(0);
  site = await serveFiles(join(project.dir, 'site'), '/ui/v2/');
});
afterAll(() => {
  site?.close();
  project.remove();
});

const frameOf = (page) => page.frame({ name: 'previewkit-preview' });
const heading = (page) => poll(() => previewOf(page).locator('h1').allInnerTexts());

async function openPage(id, options?) {
  const opened = await open(`${site.url}?path=/docs/${id}`, options);
  await previewOf(opened.page).locator('[data-row]').first().waitFor();
  return opened;
}

test('stories move neither the page nor the focus until the reader uses them', async () => {
  const { page, problems } = await openPage('restless--docs');
  const docs = previewOf(page);
  const frame = frameOf(page);
  await frame.evaluate(() => scrollTo(0, 50));
  await row(page, 'Restless').focus();
  await poll(() => docs.locator('[data-acts]').count()).toBe(8);
  await docs.frameLocator('#iframe--restless--framed').locator('input').waitFor();
  await poll(() => docs.locator('#played').inputValue()).toBe('had the focus');
  expect(await frame.evaluate(() => [scrollY, document.activeElement?.localName])).toEqual([
    50,
    'body',
  ]);
  expect(await docs.locator('#messages').evaluate((each) => each.scrollTop)).toBeGreaterThan(300);
  const isModal = (id) => docs.locator(id).evaluate((each) => each.matches(':modal'));
  expect([await docs.locator('#unasked').isVisible(), await isModal('#unasked')]).toEqual([
    true,
    false,
  ]);

  await docs.getByRole('button', { name: 'Ask' }).click();
  expect(await isModal('#on-request')).toBe(true);
  expect(await docs.locator('#on-request input:focus').count()).toBe(1);
  await page.keyboard.press('Escape');

  await page.evaluate(() =>
    __STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId: 'restless--auto' }),
  );
  await docs.locator('#storybook-root input:focus').waitFor();
  expect(problems).toEqual([]);
});

describe('printing', () => {
  /** Prints to a PDF. The result is the state that the browser laid out. */
  async function print(page, frame) {
    await frame.evaluate(() =>
      // The first listener of `afterprint`, before the page undoes anything.
      addEventListener(
        'afterprint',
        () => {
          const { length: rows } = document.querySelectorAll('[data-row]');
          const { length: missing } = document.querySelectorAll('.pkd-loading');
          Object.assign(window, { printed: { rows, missing } });
        },
        true,
      ),
    );
    const pdf = await page.pdf();
    const sheets = pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
    return { sheets, ...(await frame.evaluate('printed')) };
  }

  test('a short page has every story, also through the workbench', async () => {
    const { page } = await openPage('short--docs');
    await previewOf(page).frameLocator('#iframe--short--framed').getByText('row 13').waitFor();
    await previewOf(page).getByText('row 12').waitFor();
    await frameOf(page).evaluate(() => scrollTo(0, 500));
    const { sheets, ...stories } = await print(page, frameOf(page));
    expect(stories).toEqual({ rows: 12, missing: 0 });
    expect(sheets).toBeGreaterThan(3);
    await poll(() => frameOf(page).evaluate(() => scrollY)).toBe(500);
    expect(await row(page, 'Short').isVisible()).toBe(true);
  });

  test('a long page renders the rest at once, and marks a story that must wait', async () => {
    const { page, problems } = await open(`${site.url}iframe.html?id=long--docs&viewMode=docs`);
    await page.locator('[data-row]').first().waitFor();
    expect(await print(page, page)).toMatchObject({ rows: 39, missing: 1 });
    expect(problems).toEqual([]);
  });

  test('by the key waits for every story', async () => {
    const { page } = await openPage('long--docs');
    await frameOf(page).evaluate(() => {
      window.print = () =>
        Object.assign(window, { rows: document.querySelectorAll('[data-row]').length });
    });
    await page.keyboard.press('ControlOrMeta+p');
    await poll(() => frameOf(page).evaluate('window.rows')).toBe(40);
  });
});

test('Back, Forward and a reload lead to where the reader was, and a new visit to the top', async () => {
  const { page } = await openPage('long--docs');
  const topOf = (selector) =>
    poll(() =>
      previewOf(page)
        .locator(selector)
        .evaluate((each) => Math.round(each.getBoundingClientRect().top)),
    );
  async function readAt(selector) {
    await poll(() =>
      previewOf(page)
        .locator(selector)
        .evaluate(async (each) => {
          scrollBy(0, each.getBoundingClientRect().top - 30);
          await new Promise((resolve) => setTimeout(resolve, 200));
          return Math.round(each.getBoundingClientRect().top);
        }),
    ).toBe(30);
  }
  const select = (storyId) =>
    page.evaluate(
      (id) => __STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId: id }),
      storyId,
    );

  await readAt('#row-20');
  await select('short--row-1');
  await previewOf(page).locator('#storybook-root [data-row]').waitFor();
  await select('short--docs');
  await heading(page).toEqual(['Short']);
  await readAt('#row-5');
  await select('long--docs');
  await heading(page).toEqual(['Long']);
  expect(await frameOf(page).evaluate(() => scrollY)).toBe(0);

  await page.goBack();
  await heading(page).toEqual(['Short']);
  await topOf('#row-5').toBe(30);
  await page.evaluate(() => history.go(-2));
  await heading(page).toEqual(['Long']);
  await topOf('#row-20').toBe(30);
  await page.reload();
  await topOf('#row-20').toBe(30);
  await page.evaluate(() => history.go(2));
  await heading(page).toEqual(['Short']);
  await topOf('#row-5').toBe(30);
});

test('a link to a page stays in a site that is in a folder', async () => {
  const { page, context } = await openPage('guide--docs');
  const link = (name) => previewOf(page).getByRole('link', { name, exact: true });
  const target = `${site.url}?path=/docs/short--docs`;
  for (const name of ['up', 'root', 'index', 'by hand']) {
    await link(name).click();
    await heading(page).toEqual(['Short']);
    expect(page.url()).toBe(target);
    await page.goBack();
  }
  const tab = context.waitForEvent('page');
  await link('by hand').click({ button: 'middle' });
  await poll(async () => (await tab).url()).toBe(target);
  expect(await link('other').evaluate((each) => each.pathname)).toBe('/ui/v1/');
});

test("stories have the ground of the project's body, as its theme changes", async () => {
  const { page } = await openPage('guide--docs');
  const grounds = () =>
    poll(() =>
      previewOf(page)
        .locator('.docs-story, #story--short--row-2')
        .evaluateAll((all) => all.map((each) => getComputedStyle(each).backgroundColor)),
    );
  const setMode = (mode) =>
    page.evaluate((globals) => __STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', { globals }), {
      mode,
    });
  await setMode('night');
  await grounds().toEqual(['rgb(20, 24, 40)', 'rgb(20, 24, 40)']);
  expect(await findViolations(frameOf(page), '.sbdocs-content')).toEqual([]);
  await setMode('day');
  await grounds().toEqual(['rgb(255, 255, 255)', 'rgba(0, 0, 0, 0)']);
});

test('TableOfContents shows where it is written, and a block that we lack fails alone', async () => {
  const { page } = await openPage('guide--docs', { viewport: { width: 700, height: 500 } });
  const docs = previewOf(page);
  await poll(() => docs.getByRole('navigation').innerText()).toBe('Here\nLinks\nStories');
  await docs.getByRole('link', { name: 'Stories' }).click();
  await poll(() => page.url()).toContain('#stories');
  expect(await docs.getByRole('alert').innerText()).toMatch(
    /BooleanControl.*guide.mdx.*not supported/s,
  );
  expect(await docs.getByText('The end').count()).toBe(1);
});
