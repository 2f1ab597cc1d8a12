import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { useWorkbench } from '../../support/use-workbench.mjs';
import { previewOf } from '../../support/workbench.mjs';

const open = useBrowser();
const workbench = useWorkbench();

const ID = 'shop-plant-label--controls';
const PATH = `?path=/story/${ID}`;

const heading = (scope) => expect.poll(() => scope.locator('#storybook-root h1').innerText());
const query = (page) => expect.poll(() => new URL(page.url()).search);
const field = (page, name) => page.getByLabel(name, { exact: true });

async function openControls(more = '') {
  const opened = await open(workbench.storyUrl(ID) + more);
  await opened.page.getByRole('tab', { name: 'Controls' }).click();
  return opened;
}

test('a change shows in the story and the address, and a link or the story alone shows the same', async () => {
  const { page, context, problems } = await openControls();
  const entries = await page.evaluate('history.length');
  await field(page, 'name').fill('Hello, fern!');
  await heading(previewOf(page)).toBe('Hello, fern!');
  await field(page, 'badge').selectOption('In bloom');
  await page.getByRole('button', { name: /^Measure/ }).click();
  await query(page).toBe(
    `${PATH}&args=name:Hello,+fern!;badge:flower&globals=measureEnabled:!true`,
  );
  expect(await page.evaluate('history.length')).toBe(entries);

  const other = await context.newPage();
  await other.goto(page.url());
  await heading(previewOf(other)).toBe('Hello, fern!');
  const measure = other.getByRole('button', { name: /^Measure/ });
  await expect.poll(() => measure.getAttribute('aria-pressed')).toBe('true');
  await other.goto(await page.getByLabel('Open the story alone').evaluate((link) => link.href));
  await heading(other).toBe('Hello, fern!');
  expect(await other.getByRole('img', { name: 'In bloom' }).count()).toBe(1);

  await page.getByRole('button', { name: 'Reset controls' }).click();
  await page.getByRole('button', { name: /^Measure/ }).click();
  await query(page).toBe(PATH);
  expect(problems).toEqual([]);
});

test('back and forward show the args and globals of each entry', async () => {
  const { page } = await openControls('&args=name:First');
  const measure = page.getByRole('button', { name: /^Measure/ });
  const go = (name) => page.getByRole('treeitem', { name, exact: true }).click();
  await heading(previewOf(page)).toBe('First');
  await go('With Descriptions');
  await heading(previewOf(page)).toBe('Boston fern');
  await measure.click();
  await go('Controls');
  await query(page).toBe(`${PATH}&args=name:First&globals=measureEnabled:!true`);
  await field(page, 'name').fill('Second');
  await page.getByRole('radio', { name: 'large' }).check();
  await query(page).toContain('name:Second;size:large');

  await page.evaluate('history.go(-2)');
  await heading(previewOf(page)).toBe('First');
  await expect.poll(() => field(page, 'name').inputValue()).toBe('First');
  expect(await page.getByRole('radio', { name: 'medium' }).isChecked()).toBe(true);
  await expect.poll(() => measure.getAttribute('aria-pressed')).toBe('false');
  await page.goForward();
  await heading(previewOf(page)).toBe('Boston fern');
  await page.goForward();
  await heading(previewOf(page)).toBe('Second');
  await expect.poll(() => measure.getAttribute('aria-pressed')).toBe('true');
});

test('what a link cannot hold is named, and outlives a reload of the frame and of the page', async () => {
  const { page } = await openControls('&args=name:First');
  await field(page, 'name').fill('<b>a/b</b>');
  await page.getByText('Not in the link: name').waitFor();
  await query(page).toBe(PATH);

  const frame = page.frame('previewkit-preview');
  await Promise.all([
    frame.waitForNavigation(),
    frame.evaluate('setTimeout(() => location.reload())'),
  ]);
  await heading(previewOf(page)).toBe('<b>a/b</b>');
  await field(page, 'name').fill('<c>');
  await heading(previewOf(page)).toBe('<c>');
  await expect.poll(() => page.evaluate('history.state.previewkit.args')).toEqual({ name: '<c>' });
  await page.reload();
  await heading(previewOf(page)).toBe('<c>');
});

test('a story can navigate to an address with args', async () => {
  const { page } = await open(workbench.storyUrl('shop-plant-label--with-descriptions'));
  await heading(previewOf(page)).toBe('Boston fern');
  await page
    .frame('previewkit-preview')
    .evaluate(
      (url) => __STORYBOOK_ADDONS_CHANNEL__.emit('navigateUrl', url),
      `/${PATH}&args=name:Linked`,
    );
  await heading(previewOf(page)).toBe('Linked');
  await query(page).toBe(`${PATH}&args=name:Linked`);
});
