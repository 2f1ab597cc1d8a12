import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { readResults, toJson } from '../vitest/read-report.mjs';
import {
  findViolations,
  panelText,
  poll,
  row,
  serveBuild,
  useDevServer,
} from '../workbench/project.mjs';
import { PROJECT_FILES } from './record-project.mjs';

const open = useBrowser();
const server = useDevServer(PROJECT_FILES);

const PASSES = 'Passes on a fresh mount';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const tab = (page, name) => page.getByRole('tab', { name });
const status = (page) => poll(() => page.locator('.pkr-status').textContent());
const readLines = async (page) =>
  (await page.locator('.pkr-line:not([data-frame]) code').allTextContents()).map((line) =>
    line.replace(/^ {2}await |;$/g, ''),
  );
const readFile = (name) => readFileSync(join(server.dir, `src/${name}.stories.tsx`), 'utf8');
const plant = (page, dataset) =>
  previewOf(page)
    .locator('html')
    .evaluate((html, values) => void Object.assign(html.dataset, values), dataset);

async function start(page) {
  await tab(page, /^Record/).click();
  await page.getByRole('button', { name: /^Record/ }).click();
  await status(page).toBe('Recording');
  return previewOf(page);
}

async function stop(page, verdict = PASSES) {
  await button(page, 'Stop').click();
  await status(page).toBe(verdict);
  return readLines(page);
}

async function save(page, name?: string) {
  await button(page, name ? 'Save as new story…' : 'Save to story').click();
  if (name) await page.getByLabel('Name of the new story').fill(name);
  if (name) await button(page, 'Create').click();
  await button(page, 'Record').waitFor();
}

test('fields of every kind, with an id that differs in each run', async () => {
  const { page, problems } = await open(server.storyUrl('order--basic'));
  const story = await start(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await story.getByLabel('Name').click();
  await press('ControlOrMeta+a', 'A', 'x', 'Backspace', 'd', '{', 'Tab', 'E');
  await story.getByText('Gift').click();
  await story.getByLabel('Small').click();
  await press('ArrowRight', 'Tab', 'p', 'Tab', 'ArrowRight', 'ArrowRight');
  await story.getByRole('button').click();
  expect(await stop(page)).toEqual([
    "userEvent.clear(canvas.getByRole('textbox', { name: 'Name' }))",
    "userEvent.type(canvas.getByRole('textbox', { name: 'Name' }), 'Ad{{')",
    'userEvent.tab()',
    "expect(canvas.getByPlaceholderText('Street')).toHaveFocus()",
    "userEvent.keyboard('E')",
    "userEvent.click(canvas.getByRole('checkbox', { name: 'Gift' }))",
    "expect(canvas.getByRole('checkbox', { name: 'Gift' })).toBeChecked()",
    "userEvent.click(canvas.getByRole('radio', { name: 'Small' }))",
    "expect(canvas.getByRole('radio', { name: 'Small' })).toBeChecked()",
    "userEvent.keyboard('{ArrowRight}')",
    "expect(canvas.getByRole('radio', { name: 'Large' })).toBeChecked()",
    'userEvent.tab()',
    "userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Fruit' }), 'Pear')",
    'userEvent.tab()',
    "fireEvent.change(canvas.getByRole('slider', { name: 'Sugar' }), { target: { value: '2' } })",
    "userEvent.click(canvas.getByRole('button', { name: 'Order' }))",
    "expect(args.onOrder).toHaveBeenLastCalledWith({ name: 'Ad{', street: 'E', gift: 'on', size: 'l', fruit: 'p', sugar: '2', id: expect.any(Number) }, expect.anything())",
  ]);
  for (const [colorScheme, width] of [
    ['dark', 375],
    ['light', 1200],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    expect(await findViolations(page, '.pk-panels')).toEqual([]);
    const panel = page.getByRole('tabpanel');
    expect(await panel.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  }
  await save(page);
  expect(problems).toEqual([]);
});

test('leaving the story for a panel, or for Stop by keyboard, is no part of the recording', async () => {
  const { page } = await open(server.storyUrl('order--watched'));
  const story = await start(page);
  await story.getByPlaceholder('Street').click();
  await page.keyboard.type('Elm');
  await tab(page, /^Actions/).click();
  await tab(page, /^Record/).click();
  await story.getByLabel('Large').click();
  while (!(await button(page, 'Stop').evaluate((stop) => stop.matches(':focus'))))
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await status(page).toBe(PASSES);
  expect((await readLines(page)).join('\n')).not.toMatch(/onBlur|tab\(/);
  await poll(() => button(page, 'Record again').evaluate((it) => it.matches(':focus'))).toBe(true);
});

test('a hover, late elements, several matches, a portal and implicit actions', async () => {
  const { page } = await open(server.storyUrl('files--basic'));
  await tab(page, /^Controls/).click();
  await panelText(page).toContain('onDelete');
  const story = await start(page);
  await story.getByText('Help').hover();
  // A pointer that does not rest is on its way elsewhere.
  await page.waitForTimeout(500);
  await story.getByText('Load').click();
  await story.getByText('Notes').dblclick();
  await story.getByText('Delete').nth(1).click();
  await story.getByRole('dialog').getByRole('button').click();
  await tab(page, 'Actions 2').waitFor();
  // A busy machine makes the waits longer.
  const lines = (await stop(page)).map((line) =>
    line.replace(/(, \{\})?, \{ timeout: \d+ \}/g, ''),
  );
  expect(lines).toEqual([
    "userEvent.hover(canvas.getByRole('button', { name: 'Help' }))",
    "expect(await screen.findByRole('tooltip', { name: 'Double-click to open' })).toBeInTheDocument()",
    "userEvent.click(canvas.getByRole('button', { name: 'Load' }))",
    "userEvent.dblClick(await canvas.findByText('Notes'))",
    "expect(args.onOpen).toHaveBeenLastCalledWith('Notes')",
    "waitFor(() => expect(canvas.getAllByRole('button', { name: 'Delete' })).toHaveLength(2))",
    "userEvent.click(canvas.getAllByRole('button', { name: 'Delete' })[1] as HTMLElement)",
    "expect(await screen.findByRole('dialog', { name: 'Sure?' })).toBeInTheDocument()",
    "userEvent.click(await within(await screen.findByRole('dialog', { name: 'Sure?' })).findByRole('button', { name: 'Delete' }))",
    "waitFor(() => expect(args.onDelete).toHaveBeenLastCalledWith('Notes'))",
    "waitFor(() => expect(screen.queryByRole('dialog', { name: 'Sure?' })).not.toBeInTheDocument())",
  ]);
  await save(page);
  expect(readFile('files')).toMatch(/onOpen: fn\(\),\s+onDelete: fn\(\)/);
});

test('a password reaches neither the code nor the channel, shown or hidden', async () => {
  const { page } = await open(server.storyUrl('login--basic'));
  await page.evaluate(() => {
    globalThis.heard = '';
    addEventListener('message', ({ data }) => {
      globalThis.heard += JSON.stringify(data);
    });
  });
  let story = await start(page);
  await story.getByLabel('Key').click();
  await page.keyboard.type('§1§');
  await story.getByText('Show').click();
  await story.getByLabel('Key').click();
  await page.keyboard.insertText('§2§');
  await page.keyboard.press('Enter');
  expect(await stop(page)).toEqual([
    "userEvent.type(canvas.getByLabelText('Key'), 'Fak')",
    "userEvent.click(canvas.getByRole('button', { name: 'Show' }))",
    "userEvent.type(canvas.getByRole('textbox', { name: 'Key' }), 'e-p')",
    "userEvent.keyboard('{Enter}')",
    "expect(args.onKeyDown).toHaveBeenLastCalledWith('Enter')",
    "expect(args.onLogin).toHaveBeenLastCalledWith('Fake-p')",
  ]);

  // Its own play function has pressed the toggle.
  await row(page, 'Shown').click();
  story = await start(page);
  await story.getByLabel('Key').click();
  await page.keyboard.type('QZ§');
  await story.getByText('Enter').click();
  expect((await stop(page)).at(-1)).toBe("expect(args.onLogin).toHaveBeenLastCalledWith('Fak')");
  const heard = await page.evaluate(() => globalThis.heard);
  expect(heard).toContain('Fake-p');
  expect(heard).not.toMatch(/§|"[QZ]\\*"/);
});

test('a fault fails the check, and nothing is offered until it passes', async () => {
  const { page } = await open(server.storyUrl('counter--basic'));
  const story = await start(page);
  await story.getByText('Add').click();
  await plant(page, { fault: 10 });
  await stop(page, 'Fails on a fresh mount');
  expect(await page.locator('[data-failed=true]').innerText()).toContain('CalledWith(1)');
  await panelText(page).toContain('Its last call had [11].');
  expect(await page.getByRole('button', { name: /^(Save|Copy)/ }).count()).toBe(0);

  await plant(page, { throws: 'yes' });
  await button(page, 'Remove line 2').click();
  await panelText(page).toContain('Too late');
  await status(page).toBe('Fails on a fresh mount');

  await plant(page, { throws: '' });
  await button(page, 'Check again').click();
  await status(page).toBe(PASSES);
  await tab(page, /^Controls/).click();
  await page.getByRole('tabpanel').getByRole('textbox').fill('More');
  await tab(page, /^Record/).click();
  await status(page).toBe('Not checked');
  await button(page, 'Discard').click();
  await panelText(page).toContain('Press Record');
  await poll(() => tab(page, /^Play/).count()).toBe(0);
});

test('it goes on from a play function, and keeps its steps while another story shows', async () => {
  const { page } = await open(server.storyUrl('counter--played'));
  const story = await start(page);
  await story.getByText('Add').click();
  await row(page, 'Stateful').click();
  await panelText(page).toContain('Press Record');
  await row(page, 'Played').click();
  await button(page, 'Check again').click();
  await status(page).toBe(PASSES);
  expect(await readLines(page)).toEqual([
    'Played.play?.(context)',
    "userEvent.click(canvas.getByRole('button', { name: 'Add' }))",
    'expect(args.onCount).toHaveBeenLastCalledWith(2)',
  ]);
  expect(await button(page, 'Replace its play function').count()).toBe(0);
  await save(page, 'Twice');
});

test('changed controls are saved with it, but not the args that the story changed as it was used', async () => {
  const { page } = await open(`${server.storyUrl('counter--stateful')}&args=label:More`);
  const story = await start(page);
  await story.getByText('More').click();
  await stop(page);
  await save(page);
  const saved = readFile('counter').split('Stateful')[1];
  expect(saved).toContain("label: 'More'");
  expect(saved).not.toContain('value: 1');
});

test('a link or a form that would load another page is stopped and left out', async () => {
  const { page } = await open(server.storyUrl('notice--basic'));
  const story = await start(page);
  for (const text of ['Routed', 'Away', 'Send', 'Read calm']) await story.getByText(text).click();
  expect(await stop(page)).toEqual([
    "userEvent.click(canvas.getByRole('link', { name: 'Routed' }))",
    "userEvent.click(canvas.getByRole('button', { name: 'Read calm' }))",
    "expect(args.onRead).toHaveBeenLastCalledWith('calm')",
  ]);
  await panelText(page).toContain('loads another page');
});

test("in the variants view, a recording is saved with the marked frame's args", async () => {
  const { page } = await open(`${server.storyUrl('notice--basic')}&variants=args.tone;frame:2`);
  const frame = page.getByRole('region', { name: 'loud' }).frameLocator('iframe');
  await frame.getByText('Read loud').waitFor();
  await start(page);
  await frame.getByText('Read loud').click();
  await stop(page);
  await panelText(page).toContain('Only the marked frame');
  await save(page, 'Loud');
  expect(readFile('notice')).toContain('tone: Tone.Loud');
});

test('a story that is a function with no type gets a typed play', async () => {
  const { page } = await open(server.storyUrl('notice--bare'));
  await (await start(page)).getByText('Read calm').click();
  await stop(page);
  await save(page);
  expect(readFile('notice')).toContain('Bare.play = async ({ canvas, userEvent }: StoryContext)');
});

test('all that was saved compiles under strict TypeScript, and passes as a test', async () => {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const compiled = spawnSync(process.execPath, [tsc, '-p', server.dir], { encoding: 'utf8' });
  expect([compiled.stdout, compiled.status]).toEqual(['', 0]);
  const saved = ['order', 'files', 'counter'].map(readFile).join('');
  expect(saved.match(/play: async/g)).toHaveLength(4);
  const { code, output } = await server.run('test', ...toJson('report.json'));
  expect(code, output).toBe(0);
  expect(readResults(server, 'report.json').Twice).toBe('passed');
});

test('a built site records without eval, and only copies', async () => {
  const site = await serveBuild(server);
  const { page, context } = await open(undefined, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await context.route(/iframe\.html/, async (route) => {
    const response = await route.fetch();
    const policy = { 'content-security-policy': "script-src 'self' 'unsafe-inline'" };
    await route.fulfill({ response, headers: { ...response.headers(), ...policy } });
  });
  await page.goto(`${site.url}?path=/story/counter--basic`);
  await (await start(page)).getByText('Add').click();
  await stop(page);
  expect(await page.getByRole('button', { name: /^Save/ }).count()).toBe(0);
  await button(page, 'Copy code').click();
  await button(page, 'Copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `import { expect } from 'storybook/test';
play: async ({ args, canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button', { name: 'Add' }));
  await expect(args.onCount).toHaveBeenLastCalledWith(1);
},
`,
  );
});
