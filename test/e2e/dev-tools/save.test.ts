import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import {
  canvasText,
  findViolations,
  panelText,
  poll,
  row,
  serveBuild,
  useDevServer,
} from '../workbench/project.mjs';

const story = (title, rest = '') => `import { Tag } from './tag';

export default { title: '${title}', component: Tag, args: { tone: 'calm' } };

export const Plain = {
  args: {
    label: 'Hello', // stays
    box: { size: 1, onGo: () => {} },
  },
};
${rest}`;

const open = useBrowser();
const server = useDevServer({
  'tag.tsx': `export const Tag = ({ label, tone }: { label: string; tone: string }) => (
    <button>{label} {tone}</button>
  );`,
  // Vite then reports no change to this file, and so the page keeps its old version.
  '.storybook/main.js': `export default {
    stories: ['../*.stories.tsx'],
    viteFinal: (config) => ({ ...config, server: { watch: { ignored: ['**/unseen.*'] } } }),
  };`,
  'edit.stories.tsx': story('Edit'),
  'copy.stories.tsx': story('Copy'),
  'play.stories.tsx': story('Play'),
  'unseen.stories.tsx': story('Unseen'),
  'fixed.stories.tsx': story('Fixed', "Object.assign(Plain.args, { label: 'Fixed' });\n"),
  'off.stories.tsx': story('Off', 'Plain.parameters = { controls: { disableSaveFromUI: true } };'),
});

const pathOf = (name) => join(server.dir, `${name}.stories.tsx`);
const read = (name) => readFileSync(pathOf(name), 'utf8');
const field = (page, name) => page.getByLabel(name, { exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const alertText = (page) => poll(() => page.getByRole('alert').allInnerTexts().then(String));

async function openControls(id, url = server.url) {
  const opened = await open(`${url}?path=/story/${id}`);
  await opened.page.getByRole('tab', { name: 'Controls' }).click();
  await field(opened.page, 'label').waitFor();
  return opened;
}

async function saveToStory(page) {
  await button(page, 'Save to story').press('Enter');
  await panelText(page).not.toContain('Changed:');
}

test('changed controls are saved twice, and then follow the file', async () => {
  const { page, problems } = await openControls('edit--plain');
  expect(await button(page, 'Save to story').count()).toBe(0);
  await field(page, 'label').fill(`<b>"It's"</b>`);
  await field(page, 'size').fill('2');
  await panelText(page).toContain('Changed: label, box');
  expect(await findViolations(page)).toEqual([]);
  await saveToStory(page);
  const first = story('Edit').replace('Hello', `<b>"It\\'s"</b>`).replace('size: 1', 'size: 2');
  expect(read('edit')).toBe(first);
  await page.getByText('Saved “Plain” to edit.stories.tsx').waitFor();
  await poll(() => page.evaluate('document.activeElement.textContent')).toBe('Controls');
  await canvasText(page).toBe(`<b>"It's"</b> calm`);
  expect(await button(page, 'Reset box').isVisible()).toBe(false);
  await poll(() => new URL(page.url()).search).toBe('?path=/story/edit--plain');

  await page.setViewportSize({ width: 375, height: 500 });
  await field(page, 'tone').fill('loud');
  const bar = await button(page, 'Save to story').boundingBox();
  const edited = await field(page, 'tone').boundingBox();
  expect(edited.y + edited.height).toBeLessThan(bar.y);
  await saveToStory(page);
  expect(read('edit')).toBe(first.replace('},\n  },', "},\n    tone: 'loud',\n  },"));
  writeFileSync(pathOf('edit'), story('Edit'));
  await canvasText(page).toBe('Hello calm');
  expect(problems).toEqual([]);
});

test('a new story is selected, and the old one is as it was', async () => {
  const { page, problems } = await openControls('copy--plain');
  await field(page, 'label').fill('Other');
  await button(page, 'Save as new story…').click();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await page.keyboard.type('plain\n');
  await alertText(page).toContain('This file has a story named “Plain”');
  expect(read('copy')).toBe(story('Copy'));
  await field(page, 'Name of the new story').fill('2 more');
  await page.keyboard.press('Enter');
  await poll(() => new URL(page.url()).search).toBe('?path=/story/copy--2-more');
  expect(await row(page, '2 More').getAttribute('aria-selected')).toBe('true');
  await canvasText(page).toBe('Other calm');
  await panelText(page).not.toContain('Changed:');
  expect(read('copy').startsWith(`${story('Copy')}\nexport const _2More = {`)).toBe(true);
  await page.goBack();
  await canvasText(page).toBe('Hello calm');
  expect(problems).toEqual([]);
});

test('an addon saves a play, which then runs', async () => {
  const { page } = await openControls('play--plain');
  const code = `async ({ canvas }) => {\n  await expect(canvas.getByRole("button")).toHaveTextContent("Set");\n}`;
  const payload = {
    csfId: 'play--plain',
    importPath: './play.stories.tsx',
    args: '{ "label": "Set" }',
    play: { code, imports: ['expect'] },
  };
  await page
    .frame({ url: /iframe/ })
    .evaluate(
      (payload) => __STORYBOOK_ADDONS_CHANNEL__.emit('saveStoryRequest', { id: '1', payload }),
      payload,
    );
  await poll(() => read('play')).toMatch(/^import \{ expect \} from '\w+\/test';$/m);
  await canvasText(page).toBe('Set calm');
  await page.getByRole('tab', { name: /^Play/ }).click();
  await panelText(page).toContain('Passed');
});

test('a file that is newer than the page is refused, and the change stays', async () => {
  const { page } = await openControls('unseen--plain');
  const theirs = `// Theirs\n${story('Unseen')}`;
  writeFileSync(pathOf('unseen'), theirs);
  await field(page, 'label').fill('Mine');
  await button(page, 'Save to story').click();
  await alertText(page).toContain('unseen.stories.tsx has changed on disk');
  expect(read('unseen')).toBe(theirs);
  await canvasText(page).toBe('Mine calm');
});

test('a save that the story does not show is not called saved', async () => {
  const { page } = await openControls('fixed--plain');
  await field(page, 'label').fill('Mine');
  await button(page, 'Save to story').click();
  await alertText(page).toContain('other code overrides that');
  expect(await page.getByText('Saved “').count()).toBe(0);
});

test('the server writes only to indexed stories, and only for its own pages', async () => {
  const call = (more, headers) =>
    fetch(`${server.url}@previewkit/saveStory`, {
      method: 'POST',
      headers,
      body: JSON.stringify({
        ...{ storyId: 'off--plain', file: './off.stories.tsx', version: '', changes: '[]' },
        ...{ play: '() => {}', imports: [], spies: [], replacesPlay: true, isNew: false, name: '' },
        ...more,
      }),
    });
  expect((await call({}, { origin: 'http://other.test' })).status).toBe(403);
  for (const file of ['./tag.tsx', '../off.stories.tsx', pathOf('off')])
    expect((await (await call({ file })).json()).refusal).toMatch(/The index has no story/);
  expect((await (await call({})).json()).refusal).toMatch(/has changed on disk/);
});

test.each([
  ['`disableSaveFromUI`', 'off--plain', async () => server],
  ['a built site', 'edit--plain', () => serveBuild(server, '--test')],
])('%s offers no saving', async (_name, id, start) => {
  const { page } = await openControls(id, (await start()).url);
  await field(page, 'label').fill('Mine');
  await canvasText(page).toBe('Mine calm');
  expect(await page.getByRole('form', { name: 'Save' }).count()).toBe(0);
});
