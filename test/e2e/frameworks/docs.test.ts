import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf, spawnCommand, startWorkbench } from '../../support/workbench.mjs';
import { panelText, poll } from '../workbench/project.mjs';
import { createDocsProject, FRAMEWORKS } from './docs-projects.mjs';

const open = useBrowser();

const buttonOf = (frame, name) => frame.getByRole('button', { name, exact: true });

const expectNoFault = (problems: string[]) =>
  expect(problems.filter((text) => !text.startsWith('Lit is in dev mode'))).toEqual([]);

/** The generated page: its stories run, and the first follows its control, as its code does. */
async function checkAutodocs(url, { snippet, losesState }) {
  const { page, problems } = await open(`${url}?path=/docs/chip--docs`);
  const docs = previewOf(page);
  await buttonOf(docs, 'One 0').click();
  await buttonOf(docs, 'Two 0').waitFor();
  expect(await docs.locator('.sbdocs-content strong').innerText()).toBe('button');
  await buttonOf(docs, 'Show code').first().click();
  const code = docs.locator('.docblock-source');
  await poll(() => code.innerText()).toContain(snippet('One'));
  await docs.getByRole('textbox', { name: 'label' }).fill('Uno');
  await buttonOf(docs, losesState ? 'Uno 0' : 'Uno 1').waitFor();
  await poll(() => code.innerText()).toContain(snippet('Uno'));
  expect(await code.locator('.pkd-t-attr-name').allInnerTexts()).toContain('label');
  expectNoFault(problems);
}

async function checkMdx(url) {
  const { page, problems } = await open(`${url}?path=/docs/guide--docs`);
  const docs = previewOf(page);
  await buttonOf(docs, 'Off').click();
  await buttonOf(docs, 'On').waitFor();
  await buttonOf(docs, 'Two 0').click();
  await buttonOf(docs, 'Two 1').waitFor();
  await docs.getByRole('link', { name: 'See the first' }).click();
  await buttonOf(docs, 'One 0').waitFor();
  expectNoFault(problems);
}

async function checkPanels(url, { snippet }) {
  const { page, problems } = await open(`${url}?path=/story/chip--second`);
  await buttonOf(previewOf(page), 'Two 0').waitFor();
  await page.getByRole('tab', { name: 'Code' }).click();
  await panelText(page).toContain(snippet('Two'));
  await page.getByRole('tab', { name: 'Notes' }).click();
  await buttonOf(page, 'Noted 0').click();
  await buttonOf(page, 'Noted 1').waitFor();
  await page.getByText('Chips', { exact: true }).waitFor();
  expectNoFault(problems);
}

describe.each(Object.keys(FRAMEWORKS))('%s without React and Storybook', (name) => {
  const framework = FRAMEWORKS[name];
  let project: ReturnType<typeof createDocsProject>;
  let server: Awaited<ReturnType<typeof startWorkbench>>;
  beforeAll(async () => {
    project = createDocsProject(framework);
    server = await startWorkbench({ cwd: project.dir });
  });
  afterAll(async () => {
    await server?.close();
    await project.remove();
  });

  test('autodocs run its stories, and print them', () => checkAutodocs(server.url, framework));
  test('MDX has components with hooks', () => checkMdx(server.url));
  test('the Code panel and a panel of manager.* work', () => checkPanels(server.url, framework));

  test("a story's page loads no React", async () => {
    const { page } = await open();
    const texts: Promise<string>[] = [];
    page.on('response', (response) => texts.push(response.text().catch(() => '')));
    await page.goto(`${server.url}iframe.html?id=chip--first`);
    await buttonOf(page, 'One 0').waitFor();
    const scripts = await Promise.all(texts);
    expect(scripts.some((text) => text.includes('clicks'))).toBe(true);
    // React and preact/compat both export this.
    expect(scripts.filter((text) => text.includes('useSyncExternalStore')).length).toBe(0);
  });

  if (name === 'svelte')
    test('a message takes the place of its component in MDX', async () => {
      const { page } = await open(`${server.url}iframe.html?id=wrong--docs&viewMode=docs`);
      await page.getByText('The rest.').waitFor();
      expect(await page.getByRole('alert').innerText()).toMatch(
        /<Chip>.*Wrong\.mdx, line 3.*Write a story/s,
      );
    });

  // One project borrows our React, and the other has Preact in its place.
  if (name === 'svelte' || name === 'preact')
    test('a built site has the same', async () => {
      const { exited, output } = spawnCommand(['build', '-o', 'site'], { cwd: project.dir });
      expect(await exited, output()).toBe(0);
      const url = await project.serve('site');
      await checkAutodocs(url, framework);
      await checkMdx(url);
      await checkPanels(url, framework);
    });
});
