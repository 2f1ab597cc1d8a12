import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { canvasText, createProject, panelText, poll } from './project.mjs';
import { printMain, SETTINGS_PROJECT } from './settings-project.mjs';

const open = useBrowser();
let project;
let site;
let twin;
let output;

// One build, served from two origins, is both the workbench and its ref.
beforeAll(async () => {
  project = createProject(SETTINGS_PROJECT);
  const dir = join(project.dir, 'site');
  site = await serveFiles(dir);
  twin = await serveFiles(dir, '/', { 'access-control-allow-origin': '*' });
  const refs = { twin: { url: twin.url, expanded: false }, gone: { url: './nothing' } };
  project.write({ '.storybook/main.js': printMain(refs) });
  const result = await project.run('build', '-o', 'site');
  ({ output } = result);
  expect(result.code, output).toBe(0);
});
afterAll(() => {
  site?.close();
  twin?.close();
  project?.remove();
});

const rowOf = (page, key) => page.locator(`[role=treeitem][data-key="${key}"]`);
const openTab = (page, name) => page.getByRole('tab', { name }).click();
const tabNames = (page) => poll(() => page.getByRole('tab').allInnerTexts());

async function typeLabel(page, text) {
  await openTab(page, /Controls/);
  await page.getByRole('tabpanel').getByRole('textbox').fill(text);
}

/** The colour on screen just inside an element's corner. */
async function readColor(page, element) {
  const png = (await element.screenshot()).toString('base64');
  return page.evaluate(async (data) => {
    const image = await createImageBitmap(await (await fetch(`data:;base64,${data}`)).blob());
    const context = new OffscreenCanvas(9, 9).getContext('2d');
    context.drawImage(image, 0, 0);
    return [...context.getImageData(5, 5, 1, 1).data.slice(0, 3)];
  }, png);
}

test('the build names what it ignores, and writes the manifests that main.* adds', async () => {
  expect(output).toMatch(/features\.changeDetection.*main\.js/);
  expect(output).toMatch(/parameters\.jsx.*old\.stories\.jsx/);
  expect(await (await fetch(`${site.url}manifests/ids.json`)).json()).toContain(
    'forms-button--plain',
  );
});

test('the sidebar, the Code panel, the vision simulator and docs pages follow the settings', async () => {
  const { page } = await open(`${site.url}?path=/story/forms-button--plain`);
  await canvasText(page).toBe('Save');
  expect(await rowOf(page, '/Old Parts').getAttribute('aria-expanded')).toBe('false');
  expect(await rowOf(page, '/Forms/Button').locator('em').innerText()).toBe('Button kit');
  // Its label throws.
  expect(await rowOf(page, 'forms-button--written').innerText()).toBe('Written');

  await tabNames(page).toEqual(['Actions', 'Controls', 'Code', 'Record']);
  await typeLabel(page, 'Send');
  await openTab(page, 'Code');
  await panelText(page).toContain('<Button label="Send" />');
  await rowOf(page, 'forms-button--written').click();
  await panelText(page).toContain("const label = 'As written'");
  await rowOf(page, 'forms-button--without').click();
  await tabNames(page).toEqual(['Actions', 'Controls', 'Record']);

  const button = previewOf(page).getByRole('button', { name: 'No code' });
  const simulate = async (name) => {
    await page.getByRole('button', { name: /Vision/ }).click();
    await page.getByRole('menuitemradio', { name }).click();
  };
  await simulate(/Achromatopsia/);
  await poll(() => readColor(page, button)).toEqual([127, 127, 127]);
  await poll(() => rowOf(page, 'forms-button--plain').getAttribute('href')).toBe(
    '?path=/story/forms-button--plain&globals=vision:achromatopsia',
  );
  await simulate('No simulation');
  await poll(() => readColor(page, button)).toEqual([255, 0, 0]);

  await rowOf(page, 'forms-button--docs').click();
  expect(await previewOf(page).locator('[data-own-title] h1:lang(de)').innerText()).toBe('Knopf');
});

test('a ref has its panels and its address, and one that fails is named', async () => {
  const { page } = await open(`${site.url}?path=/story/twin_forms-button--plain&args=label:Linked`);
  const button = page.frameLocator('#storybook-ref-twin').locator('#storybook-root button');
  await button.click();
  await panelText(page).toMatch(/pressed.*Linked/);
  await typeLabel(page, 'Typed');
  await poll(() => button.innerText()).toBe('Typed');
  await poll(() => page.url()).toContain('twin_forms-button--plain&args=label:Typed');
  expect(await page.getByRole('navigation').innerText()).toMatch(/refs\.gone\s.*404.*nothing/);

  await rowOf(page, '/Forms/Button').click();
  await rowOf(page, 'forms-button--plain').click();
  await canvasText(page).toBe('Save');
  expect(await page.locator('iframe').count()).toBe(1);

  await page.goto(`${site.url}?path=/story/twin_no--such`);
  await poll(() => page.locator('.wb-ref-note').innerText()).toMatch(/Twin.*no such story/);
});
