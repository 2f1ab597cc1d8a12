import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { panelText, poll, serveBuild, useDevServer } from '../workbench/project.mjs';

const chip = (mark, more = '') => `import { html, LitElement } from 'lit';
/**
 * A small thing.
 * @fires chip-close - It was closed.
 */
export class Chip extends LitElement {
  static properties = { label: { type: String }, ${more} };
  render() {
    return html\`<button @click=\${() => this.dispatchEvent(new Event('chip-close'))}>\${this.label}${mark}</button>\`;
  }
}
// With this check, a hot update would keep the old class and say nothing.
if (!customElements.get('x-chip')) customElements.define('x-chip', Chip);`;

const stories = (heading) => `import { html } from 'lit';
import './chip.js';
export default {
  title: 'Chip',
  component: 'x-chip',
  tags: ['autodocs'],
  args: { label: 'Tea' },
  parameters: { actions: { events: ['chip-close'] } },
};
export const Own = {
  render: (args) => html\`<h1>${heading}</h1><x-chip label=\${args.label} @chip-close=\${args.onChipClose}></x-chip>\`,
};
export const Plain = {};`;

const open = useBrowser();
const server = useDevServer({
  'vite.config.js': 'export default {};',
  '.storybook/main.js': `export default {
    framework: '@storybook/web-components-vite',
    stories: ['../*.stories.js'],
    features: { componentsManifest: true },
  };`,
  'chip.js': chip('.'),
  'chip.stories.js': stories('First'),
});

const textOf = (page, selector) =>
  poll(() =>
    previewOf(page)
      .locator(selector)
      .allInnerTexts()
      .catch(() => []),
  );

test('a declared event is logged once, and an edit reaches the element and its controls', async () => {
  const { page, problems } = await open(`${server.url}?path=/story/chip--own`);
  await page.getByRole('tab', { name: /Controls/ }).click();
  await panelText(page).toContain('chip-close');
  await page.getByRole('tabpanel').getByRole('textbox').first().fill('Milk');
  await textOf(page, 'button').toEqual(['Milk.']);

  await previewOf(page).getByRole('button').click();
  await page.getByRole('tab', { name: /Actions/ }).click();
  await panelText(page).toContain('chip-close');
  expect(await page.getByRole('tab', { name: /Actions/ }).innerText()).toMatch(/^Actions\s*1$/);

  const body = previewOf(page).locator('body');
  await body.evaluate((element) => element.setAttribute('data-kept', ''));
  server.write({ 'chip.stories.js': stories('Second') });
  await textOf(page, 'h1').toEqual(['Second']);
  expect(await body.getAttribute('data-kept')).toBe('');

  server.write({ 'chip.js': chip('!', 'tone: { type: String }') });
  await textOf(page, 'button').toEqual(['Milk!']);
  await page.getByRole('tab', { name: /Controls/ }).click();
  await panelText(page).toContain('tone');
  expect(problems.filter((each) => !each.includes('Lit is in dev mode'))).toEqual([]);
});

test('a site’s docs page and manifest have the element’s interface and markup', async () => {
  const { url } = await serveBuild(server);
  const { page } = await open(`${url}iframe.html?viewMode=docs&id=chip--docs`);
  await poll(() => page.locator('body').innerText()).toMatch(/A small thing[\s\S]*It was closed/);
  await page.getByText('Show code').last().click();
  await poll(() => page.locator('pre').allInnerTexts()).toEqual(['<x-chip label="Tea"></x-chip>']);
  const file = join(server.dir, 'site/manifests/components.json');
  const { apiDescription, stories } = JSON.parse(readFileSync(file, 'utf8')).components.chip;
  expect(apiDescription).toContain('`chip-close`');
  expect(stories[1]).toMatchObject({ snippet: '<x-chip label="Tea"></x-chip>', language: 'html' });
});
