import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import {
  canvasText,
  noticeText,
  poll,
  serveBuild,
  storyText,
  useDevServer,
  useProject,
} from '../workbench/project.mjs';
import { BUTTON_STORIES, SVELTE_CSF_FILES } from './svelte-csf-project.mjs';

const open = useBrowser();

const SHOWN = {
  'button--button': 'Save',
  'button--with-children': 'Bold',
  'button--alone': 'No button',
  'button--clicks': 'Count 1',
  'factory--child': 'Child: Inherited',
  'factory--live': 'Live: Open',
  'legacy--shared': 'Shared Old',
  'legacy--named': 'Old!',
  'legacy--own': 'Own Old',
};

test('a built site shows each syntax, and its manifest has their markup', async () => {
  const project = useProject(SVELTE_CSF_FILES);
  const { url, output } = await serveBuild(project);
  expect(output).not.toContain('svelte-csf');
  const { page, problems } = await open(`${url}iframe.html?id=button--alone`);
  await storyText(page).toBe('No button');
  const color = await page.getByText('No button').evaluate((it) => getComputedStyle(it).color);
  expect(color).toBe('rgb(255, 0, 0)');
  for (const [id, text] of Object.entries(SHOWN)) {
    await page.goto(`${url}iframe.html?id=${id}`);
    await storyText(page).toBe(text);
  }
  expect(problems).toEqual([]);
  const manifest = readFileSync(join(project.dir, 'site/manifests/components.json'), 'utf8');
  const { stories, description } = JSON.parse(manifest).components.button;
  expect(description).toBe('Starts an **action**.');
  expect(stories[0]).toMatchObject({
    description: 'The usual one.',
    snippet: '<Button onclick={fn()} label="Save" />',
  });
});

test('`test` fails the story whose template throws, and no other', async () => {
  const project = useProject({
    ...SVELTE_CSF_FILES,
    'src/Button.stories.svelte': BUTTON_STORIES.replace('<b>Bold</b>', '{count.missing.name}'),
  });
  const { code, output } = await project.run('test');
  expect(output).toContain('9 of 10 stories');
  expect(output).toContain('button--with-children');
  expect(code).toBe(1);
});

describe('dev', () => {
  const server = useDevServer(SVELTE_CSF_FILES);
  const file = 'src/Button.stories.svelte';

  test('a docs page has the comments, and the markup with its args', async () => {
    const { page } = await open(`${server.url}?path=/docs/button--docs`);
    const text = () => poll(() => previewOf(page).locator('body').innerText());
    await text().toContain('Starts an action.');
    await text().toContain('The usual one.');
    await previewOf(page).getByRole('button', { name: 'Show code' }).last().click();
    await text().toContain('<Button onclick={() => count++}>Count {count}</Button>');
  });

  test('a control keeps the state of the file, and a save edits the tag', async () => {
    const { page, problems } = await open(server.storyUrl('button--clicks'));
    await canvasText(page).toBe('Count 1');
    await page.getByRole('tab', { name: /Controls/ }).click();
    await page.getByRole('textbox', { name: 'label' }).fill('Total');
    await canvasText(page).toBe('Total 1');
    await page.getByRole('button', { name: 'Save to story' }).click();
    await poll(() => readFileSync(join(server.dir, file), 'utf8')).toBe(
      BUTTON_STORIES.replace("'Count'", "'Total'"),
    );
    expect(problems).toEqual([]);
  });

  test('an edit shows without a reload, also after a fault', async () => {
    const { page } = await open(server.storyUrl('button--button'));
    await canvasText(page).toBe('Save');
    const frame = page.frame({ url: /iframe/ });
    await frame.evaluate(() => Reflect.set(window, 'isSamePage', true));
    server.write({ [file]: BUTTON_STORIES.replace("'Save'", "'Keep'") });
    await canvasText(page).toBe('Keep');
    expect(await frame.evaluate(() => 'isSamePage' in window)).toBe(true);
    server.write({ [file]: BUTTON_STORIES.replace('name="Alone"', '') });
    await noticeText(page).toContain('The <Story> at line 19 needs a `name`');
    server.write({ [file]: BUTTON_STORIES });
    await canvasText(page).toBe('Save');
  });
});
