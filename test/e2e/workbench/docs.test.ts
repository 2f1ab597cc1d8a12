import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { DOCS_PROJECT } from './docs-project.mjs';
import {
  canvasText,
  findViolations,
  noticeText,
  panelText,
  poll,
  row,
  rowNames,
  serveBuild,
  useDevServer,
} from './project.mjs';

const open = useBrowser();
const server = useDevServer(DOCS_PROJECT);

const textOf = (page, selector) =>
  poll(() =>
    previewOf(page)
      .locator(selector)
      .allInnerTexts()
      .then(
        (texts) => texts.join('\n'),
        () => 'reloading',
      ),
  );
const pageText = (page) => textOf(page, '#storybook-docs');
const openPage = (id, options?) => open(`${server.url}?path=/docs/${id}`, options);
const frameOf = (page) => page.frame({ name: 'previewkit-preview' });

async function checkButtonPage(page) {
  const docs = previewOf(page);
  await pageText(page).toContain('Starts an action. <b>Not bold</b>');
  await textOf(page, 'h1, h2, h3').toBe('Button\nStories\nLarge\nThrows\nPlays');
  await pageText(page).toContain('For the one action that matters.');
  await pageText(page).toContain('The text on it.');
  await docs.getByRole('button', { name: 'Show code' }).first().click();
  await docs.getByRole('textbox', { name: 'label' }).fill('Send');
  await textOf(page, '#story--kit-button--primary--primary').toBe('Send');
  await textOf(page, '.docblock-source pre').toBe('<Button onClick={() => {}} label="Send" />');
  await docs.locator('#story--kit-button--plays').scrollIntoViewIfNeeded();
  await textOf(page, '#story--kit-button--large').toBe('Buy for 7');
  await textOf(page, '#story--kit-button--throws').toMatch(
    /threw an error\s+.\/src\/button.stories.tsx\s+No <i>stock<\/i>/,
  );
  await textOf(page, '#story--kit-button--plays').toBe('not played');
}

test('a story loads no docs code, and the first page then opens without a reload', async () => {
  const { page } = await open();
  const requested: string[] = [];
  page.on('request', (request) => requested.push(new URL(request.url()).pathname));
  await page.goto(server.storyUrl('kit-button--primary'));
  await canvasText(page).toBe('Save');
  expect(
    requested.filter((path) => /docs|blocks|mdx|theming/.test(path.split('/').at(-1) ?? '')),
  ).toEqual([]);
  await rowNames(page).toEqual([
    'Intro',
    'Own',
    'Kit',
    'Button',
    'usage',
    'Docs',
    'Primary',
    'Large',
    'Throws',
    'Plays',
    'Unlisted',
    'Long',
  ]);

  await frameOf(page).evaluate(() => Object.assign(window, { marked: true }));
  await row(page, 'Intro').click();
  await pageText(page).toContain('This is bundled early.');
  expect(page.url()).toBe(`${server.url}?path=/docs/intro--docs`);
  await row(page, 'Primary').click();
  await canvasText(page).toBe('Save');
  await pageText(page).toBe('');
  expect(await frameOf(page).evaluate(() => window.marked)).toBe(true);
  expect(server.output()).not.toMatch(/optimized|addon-docs/);
});

test('the generated page has live controls and source, and logs actions', async () => {
  const { page } = await openPage('kit-button--docs', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await checkButtonPage(page);
  const docs = previewOf(page);
  await docs.getByRole('button', { name: 'Copy' }).click();
  await poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('label="Send"');

  // The story is a paragraph, with the font of the project's body and the browser's margin.
  const look = await docs
    .locator('#story--kit-button--large [data-view=docs] p')
    .evaluate((element) => {
      const { font, color, marginTop, colorScheme } = getComputedStyle(element);
      return [font, color, marginTop, colorScheme];
    });
  expect(look).toEqual(['19px serif', 'rgb(10, 20, 30)', '19px', 'normal']);

  await docs.getByRole('button', { name: 'Buy' }).click();
  await page.getByRole('button', { name: /^Panels/ }).click();
  await panelText(page).toContain('pressed');
});

test('an MDX page runs each block, and one with a wrong `of` fails alone', async () => {
  const { page } = await openPage('kit-button--usage');
  const docs = previewOf(page);
  await textOf(page, '#story--kit-button--plays').toBe('has played');
  await textOf(page, '.docblock-source pre').toMatch(/^\/\/ Changed\n{\n {2}args: { label: 'Buy'/);
  await textOf(page, '#from-a-file + p code').toBe('code');
  await textOf(page, '.pkd-table >> nth=1').toMatch(/The text on it.*small.*large/s);
  await textOf(page, '[role=alert]').toMatch(
    /<Canvas> could not be shown\s+.\/src\/usage.mdx, line 16\s+`of` must be a story/,
  );

  const framed = docs.frameLocator('#iframe--kit-button--primary').getByRole('button');
  await poll(() => framed.innerText()).toBe('Save');
  await docs.getByRole('textbox', { name: 'label' }).fill('Framed');
  await poll(() => framed.innerText()).toBe('Framed');
  await framed.click();
  await page.getByRole('button', { name: /^Panels/ }).click();
  await panelText(page).toContain('pressed');
});

test("a project's own page and container follow the globals, and each story has its own args", async () => {
  const { page, problems } = await open(`${server.url}iframe.html?id=own--docs`);
  const read = (selector) => poll(() => page.locator(selector).innerText());
  await page.getByRole('button', { name: 'at 0' }).click();
  await read('#story--own--counts').toBe('at 1');
  await read('#story--own--first').toBe('light 0');
  await page.getByRole('tab', { name: 'Button' }).click();
  await read('[role=tabpanel]').toContain('The text on it.');
  await read('#storybook-docs').toContain('A row by hand');

  await page.evaluate(() =>
    __STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', { globals: { mode: 'dark' } }),
  );
  await read('#story--own--first').toBe('dark 0');
  await read('#story--own--counts').toBe('at 1');
  const note = page.locator('.pkd-dark').getByText('Own', { exact: true });
  expect(await note.evaluate((each) => getComputedStyle(each).order)).toBe('1');
  expect(problems).toEqual([]);
});

test('links and anchors lead to their heading, and only stories near it render', async () => {
  const { page, problems } = await openPage('intro--docs', {
    viewport: { width: 1300, height: 600 },
  });
  const docs = previewOf(page);
  const topOf = (selector) =>
    poll(() =>
      docs.locator(selector).evaluate((each) => Math.round(each.getBoundingClientRect().top)),
    );
  await textOf(page, 'nav a').toBe('Type\nColours');
  await docs.getByRole('navigation').getByRole('link', { name: 'Type' }).click();
  await poll(() => page.url()).toBe(`${server.url}?path=/docs/intro--docs#type`);
  await poll(() => frameOf(page).evaluate(() => scrollY)).toBeGreaterThan(200);

  await docs.getByRole('link', { name: 'row 60' }).click();
  for (const _load of ['by the link', 'afresh']) {
    await textOf(page, '#story--kit-long--row-60').toBe('row 60');
    await topOf('#row-60').toBe(20);
    await textOf(page, 'nav [aria-current]').toBe('Row 60');
    expect(await docs.locator('[data-row]').count()).toBeLessThan(15);
    await page.reload();
  }
  await page.goBack();
  await pageText(page).toContain('Welcome');
  expect(problems).toEqual([]);
});

test.each([
  ['light', 1200, 'rgb(255, 255, 255)'],
  ['dark', 375, 'rgb(22, 24, 29)'],
])('pages pass axe and fit the window: %s, %i px', async (colorScheme, width, ground) => {
  const { page } = await open(undefined, { colorScheme, viewport: { width, height: 3000 } });
  for (const id of ['intro--docs', 'kit-button--docs']) {
    await page.goto(`${server.url}iframe.html?id=${id}&viewMode=docs`);
    await page.locator('h1').waitFor();
    for (const toggle of await page.locator('.docblock-code-toggle').all()) await toggle.click();
    expect(
      await page
        .locator('.sbdocs-wrapper')
        .evaluate((each) => getComputedStyle(each).backgroundColor),
    ).toBe(ground);
    expect(await findViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(
      true,
    );
  }
});

test('a built site has the same pages', async () => {
  const { url } = await serveBuild(server);
  const { page } = await open(`${url}?path=/docs/kit-button--docs`);
  await checkButtonPage(page);
  await row(page, 'Intro').click();
  await pageText(page).toContain('This is bundled early.');
});

describe('edits', () => {
  const draft = (body) => ({
    'src/draft.mdx': `import { Meta } from '@storybook/blocks';\n\n<Meta title="Draft" />\n\n${body}`,
  });

  test('to a story, its comment and an MDX file show in place', async () => {
    const { page } = await openPage('kit-button--docs');
    await pageText(page).toContain('action that matters');
    await frameOf(page).evaluate(() => Object.assign(window, { marked: true }));
    const edit = (file, from, to) => server.write({ [file]: DOCS_PROJECT[file].replace(from, to) });
    edit('src/button.stories.tsx', /'Save'([\s\S]*)matters/, "'Keep'$1counts");
    await pageText(page).toContain('action that counts');
    await textOf(page, '#story--kit-button--primary--primary').toBe('Keep');
    await row(page, 'usage').click();
    await pageText(page).toContain('Using buttons');
    edit('src/usage.mdx', 'Using buttons', 'Pressing buttons');
    await pageText(page).toContain('Pressing buttons');
    await textOf(page, '#story--kit-button--plays').toBe('has played');
    expect(await frameOf(page).evaluate(() => window.marked)).toBe(true);
  });

  test('that break a page name the file, the line and the cause, until it is mended', async () => {
    server.write(draft('<Missing />\n\nThe rest.'));
    const { page } = await openPage('draft--docs');
    await pageText(page).toMatch(
      /.\/src\/draft.mdx, line 5\s+Missing is not imported.\s+The rest./,
    );
    server.write(draft('Text\n\n<div>'));
    await noticeText(page).toMatch(
      /.\/src\/draft.mdx\s+Syntax error at line 7.*closing tag for `<div>`/,
    );
    server.write(draft("import x from './gone.js';"));
    await noticeText(page).toMatch(
      /.\/src\/draft.mdx\s+Line 5: the import ".\/gone.js" was not found./,
    );
    server.write(draft('Mended'));
    await pageText(page).toBe('Mended');
  });
});
