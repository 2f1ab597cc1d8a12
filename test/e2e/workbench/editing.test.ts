import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeAll, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { createEditor, FIRST_STATE, toFiles } from './editing-project.mjs';
import { canvasText, noticeText, panelText, poll, row, useDevServer } from './project.mjs';

const server = useDevServer(toFiles(FIRST_STATE));
const open = useBrowser();
let edit;
beforeAll(() => {
  edit = createEditor(server);
});
afterEach(async () => {
  edit(FIRST_STATE);
  // The watcher would take the next test's save of the same file for this one.
  await sleep(200);
});

async function openPanel(id, name) {
  const { page } = await open(server.storyUrl(id));
  await page.getByRole('tab', { name }).click();
  return page;
}

const docsText = (page) => poll(() => previewOf(page).locator('#storybook-docs').innerText());

test('accessibility is checked again after an edit to a component or its CSS, and state stays', async () => {
  const page = await openPanel('card--plain', /^Accessibility/);
  await panelText(page).toContain('No violations');
  await previewOf(page).getByRole('button').click();
  edit({ alt: false });
  await panelText(page).toContain('alternative text');
  edit({ alt: true });
  await panelText(page).toContain('No violations');
  edit({ isPale: true });
  await panelText(page).toContain('contrast');
  edit({ unit: 'lb' });
  await canvasText(page).toContain('Weight 1 lb');
});

test('play runs again when its component breaks or is mended', async () => {
  const page = await openPanel('card--played', /^Play/);
  await panelText(page).toContain('Passed');
  edit({ label: 'Send' });
  await panelText(page).toContain("expected 'Send' to be 'Save'");
  edit({ label: 'Save' });
  await panelText(page).toContain('Passed');
  await noticeText(page).toBe('');
  await canvasText(page).toContain('Weight 1 kg');
});

test.each([
  ['render', 'planted in the render'],
  ['effect', 'planted in an effect'],
  ['module', 'planted at the top'],
])('the notice of a fault in the %s comes and goes', async (fault, message) => {
  const { page } = await open(server.storyUrl('card--plain'));
  await canvasText(page).toContain('Weight 0 kg');
  // What follows from a click is not judged, but what follows from an edit is.
  await previewOf(page).getByRole('button').click();
  edit({ fault });
  await noticeText(page).toContain(message);
  edit({ fault: 'none' });
  await noticeText(page).toBe('');
  await canvasText(page).toContain('Weight 0 kg');
});

test('it goes on a docs page too', async () => {
  const { page } = await open(`${server.url}?path=/docs/guide--docs`);
  await docsText(page).toContain('Weight 0 kg');
  edit({ fault: 'render' });
  await docsText(page).toContain('planted in the render');
  edit({ fault: 'none' });
  await docsText(page).not.toContain('planted');
  await docsText(page).toContain('Weight 0 kg');
});

test('a file that loads after an edit shares its modules with those that loaded before', async () => {
  const { page } = await open(server.storyUrl('card--plain'));
  await canvasText(page).toContain('Save');
  edit({ label: 'Send', alt: false });
  await canvasText(page).toContain('Send');
  await row(page, 'Guide').click();
  await docsText(page).toMatch(/Weight 0 kg\s+Send/);
  await row(page, 'Other').click();
  await canvasText(page).toBe('light');
});

test('a component is followed into a folder, and a stylesheet that was missing is found', async () => {
  const { page } = await open(server.storyUrl('card--plain'));
  await canvasText(page).toContain('Weight 0 kg');
  const files = toFiles(FIRST_STATE);
  server.write({ 'src/unit.js': null, 'src/unit/index.js': "export const unit = 'st';" });
  await canvasText(page).toContain('Weight 0 st');
  server.write({ 'src/card.css': '@import "./late.css";' });
  await noticeText(page).toContain('late.css');
  server.write({ 'src/late.css': '.card p { text-transform: uppercase }' });
  await canvasText(page).toContain('WEIGHT');
  await noticeText(page).toBe('');
  server.write({ 'src/unit': null, 'src/unit.js': files['src/unit.js'] });
  server.write({ 'src/card.css': files['src/card.css'] });
  await canvasText(page).toContain('Weight 0 kg');
});

test('the selection and its args follow a new export name and a new title', async () => {
  const { page } = await open(`${server.storyUrl('card--plain')}&args=text:Mass`);
  await canvasText(page).toContain('Mass 0 kg');
  for (const [changes, id] of [
    [{ exportName: 'Simple', unit: 'g' }, 'card--simple'],
    [{ title: 'Tile', unit: 'oz' }, 'tile--simple'],
  ]) {
    edit(changes);
    await poll(() => page.url()).toBe(`${server.storyUrl(id)}&args=text:Mass`);
    await canvasText(page).toContain(`Mass 0 ${changes.unit}`);
    await noticeText(page).toBe('');
  }
});

test('a page whose scripts were cut off by a restart comes back', async () => {
  const { page } = await open();
  await page.route(/\/@(vite|previewkit)\/(client|manager\.js)/, (route) => route.abort());
  await page.goto(server.storyUrl('card--plain'));
  await page.unrouteAll();
  const main = toFiles(FIRST_STATE)['.storybook/main.js'];
  server.write({ '.storybook/main.js': `${main} // one` });
  await sleep(900);
  server.write({ '.storybook/main.js': `${main} // two` });
  await row(page, 'Other').waitFor();
  await canvasText(page).toContain('Weight 0 kg');
});
