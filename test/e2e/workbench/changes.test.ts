import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import {
  canvasText,
  noticeText,
  panelText,
  poll,
  row,
  rowNames,
  useDevServer,
} from './project.mjs';

const open = useBrowser();
const story = (text, more = '') =>
  `export default {};\nexport const Only = () => <p>${text}</p>;\n${more}`;
const problemsText = (page) =>
  poll(async () => (await page.locator('.wb-problems').allInnerTexts()).join());
const counter = (label) => `import { useState } from 'react';
  export function Counter({ unit }) {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>${label} {count} {unit}</button>;
  }`;
const counterStory = (unit) => `import { Counter } from './counter';
  export default { component: Counter };
  export const Only = (args) => <Counter {...args} />;
  Only.args = { unit: '${unit}' };`;

/** Opens a story, and returns a check that the manager has not been reloaded since. */
async function openMarked(url) {
  const { page } = await open(url);
  await page.getByRole('navigation').waitFor();
  await page.evaluate(() => Object.assign(window, { marked: true }));
  return {
    page,
    expectSamePage: async () => expect(await page.evaluate(() => window.marked)).toBe(true),
  };
}

describe.each([
  ['without a Vite config', { 'vite.config.ts': null }, 'new 0 kg'],
  ['with the React plugin', {}, 'new 1 kg'],
])('a project %s', (_name, config, afterComponentEdit) => {
  const server = useDevServer({
    ...config,
    'src/counter.tsx': counter('old'),
    'src/Counter.stories.tsx': counterStory('kg'),
    'src/Fine.stories.tsx': story('fine'),
    'src/Typo.stories.tsx': story('before'),
    'src/Uses.stories.tsx': `import { text } from './text';\n${story('{text}')}`,
    'src/text.ts': 'export const text = {;',
    'src/Missing.stories.tsx': `import './later.css';\nimport 'react-dom';\n${story('styled')}`,
    'src/Package.stories.tsx': `import 'no-such-package';\n${story('never')}`,
  });

  test('loads only the selected file, and shows edits to a component and to a story', async () => {
    const { page, expectSamePage } = await openMarked(server.storyUrl('counter--only'));
    await canvasText(page).toBe('old 0 kg');
    const loaded = await page
      .frame({ name: 'previewkit-preview' })
      .evaluate(() =>
        performance
          .getEntriesByType('resource')
          .flatMap(({ name }) => new URL(name).pathname.match(/\w+\.stories/) ?? []),
      );
    expect(loaded).toEqual(['Counter.stories']);
    await previewOf(page).getByRole('button').click();
    server.write({ 'src/counter.tsx': counter('new') });
    await canvasText(page).toBe(afterComponentEdit);
    server.write({ 'src/Counter.stories.tsx': counterStory('m') });
    await canvasText(page).toBe('new 0 m');
    server.write({ 'src/counter.tsx': 'export function {' });
    await noticeText(page).toContain('./src/counter.tsx');
    server.write({ 'src/counter.tsx': counter('mended') });
    await canvasText(page).toBe('mended 0 m');
    await noticeText(page).toBe('');
    await expectSamePage();
  });

  test('shows files that are added, changed and removed', async () => {
    const { page, expectSamePage } = await openMarked(server.storyUrl('fine--only'));
    await canvasText(page).toBe('fine');
    const file = 'src/новая папка/Кнопка (1).stories.tsx';
    server.write({ [file]: `\uFEFF${story('добавлено').replaceAll('\n', '\r\n')}` });
    await row(page, 'Кнопка (1)').click();
    await canvasText(page).toBe('добавлено');
    server.write({ [file]: story('изменено', 'export const Second = () => "second";') });
    await canvasText(page).toBe('изменено');
    await row(page, 'Second').click();
    await canvasText(page).toBe('second');
    server.write({ 'src/новая папка': null });
    await rowNames(page).not.toContain('Кнопка (1)');
    await noticeText(page).toContain('Story not found');
    server.write({ [file]: story('снова', 'export const Second = () => "back";') });
    await canvasText(page).toBe('back');
    await expectSamePage();
  });

  test('follows the selected story when its title changes', async () => {
    const titled = (title) => story(title).replace('{}', `{ title: '${title}' }`);
    server.write({ 'src/Titled.stories.tsx': titled('Draft') });
    const { page } = await open(server.storyUrl('draft--only'));
    await canvasText(page).toBe('Draft');
    server.write({ 'src/Titled.stories.tsx': titled('Final') });
    await poll(() => page.url()).toBe(server.storyUrl('final--only'));
    await canvasText(page).toBe('Final');
    await noticeText(page).toBe('');
  });

  test('shows a syntax error with its file and line, and recovers', async () => {
    const { page, expectSamePage } = await openMarked(server.storyUrl('typo--only'));
    await canvasText(page).toBe('before');
    server.write({ 'src/Typo.stories.tsx': story('before', 'const = 1;') });
    await noticeText(page).toMatch(/Typo\.stories\.tsx\s+Syntax error at line 3[\s\S]*const = 1/);
    await problemsText(page).toContain('./src/Typo.stories.tsx');
    expect(server.output()).toContain('previewkit: ./src/Typo.stories.tsx: Syntax error at line 3');
    await row(page, 'Fine').click();
    await canvasText(page).toBe('fine');
    await noticeText(page).toBe('');
    server.write({ 'src/Typo.stories.tsx': story('after') });
    await problemsText(page).toBe('');
    await page.goBack();
    await canvasText(page).toBe('after');
    server.write({ 'src/Typo.stories.tsx': story('x', 'throw new Error("at the top");') });
    await noticeText(page).toMatch(/Typo\.stories\.tsx\s+Error: at the top/);
    server.write({ 'src/Typo.stories.tsx': story('at last') });
    await canvasText(page).toBe('at last');
    await expectSamePage();
  });

  test('names the imported file that is broken or missing, and recovers', async () => {
    const { page } = await open(server.storyUrl('uses--only'));
    await noticeText(page).toContain('./src/text.ts');
    await row(page, 'Package').click();
    await noticeText(page).toMatch(/Package\.stories\.tsx[\s\S]*"no-such-package"/);
    await row(page, 'Missing').click();
    await noticeText(page).toContain('"./later.css"');
    server.write({ 'src/later.css': 'p { color: red }' });
    await canvasText(page).toBe('styled');
    server.write({ 'src/text.ts': 'export const text = "mended";' });
    await row(page, 'Only').last().click();
    await canvasText(page).toBe('mended');
    expect(server.output()).not.toContain('dependency scan');
  });
});

describe('a story with a play function', () => {
  const word = (text) => `export const Word = () => '${text}';`;
  // With an export that is no component, Fast Refresh hands its update on.
  const mark = (text) => `export const sign = {}; export const Mark = () => '${text}';`;
  const played = (text) => `import { Mark } from './mark';
    import { Word } from './word';
    export default {};
    export const Only = { render: () => <p>${text} <Word /><Mark /></p>, play() {} };`;
  const server = useDevServer({
    'word.jsx': word('one'),
    'mark.jsx': mark('.'),
    'Played.stories.jsx': played('old'),
  });

  test('is mounted once for each edit, so that its play is not cut short', async () => {
    const { page } = await open(server.storyUrl('played--only'));
    await canvasText(page).toBe('old one.');
    const frame = page.frame({ name: 'previewkit-preview' });
    const phases = await frame.evaluateHandle(() => {
      const seen = [];
      const note = ({ newPhase }) => seen.push(newPhase);
      globalThis.__STORYBOOK_ADDONS_CHANNEL__.on('storyRenderPhaseChanged', note);
      return seen;
    });
    const count = (name) =>
      phases.evaluate((seen, name) => seen.filter((each) => each === name).length, name);
    const edits = [
      [{ 'Played.stories.jsx': played('new') }, 'new one.'],
      [{ 'word.jsx': word('two') }, 'new two.'],
      [{ 'mark.jsx': mark('!') }, 'new two!'],
    ];
    for (const [before, [files, text]] of edits.entries()) {
      server.replace(files);
      await canvasText(page).toBe(text);
      await poll(() => count('loading')).toBeGreaterThan(before);
      // The page's timers fire in order, so this outlasts its wait for Fast Refresh.
      await frame.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
      expect.soft(await count('loading'), text).toBe(before + 1);
    }
  });
});

describe('a project that starts empty', () => {
  const server = useDevServer({});

  test('says where it looked, and follows its first files and its configuration', async () => {
    const { page } = await open(server.url);
    await noticeText(page).toMatch(/No stories found[\s\S]*\.\/src\/\*\*\/\*\.stories\.\*/);
    expect(server.output()).toMatch(/no stories were found. Looked for:\n {2}\.\/src\/\*\*/);
    await noticeText(page).toContain('npx previewkit init');
    server.write({ 'First.stories.jsx': story('first') });
    await canvasText(page).toBe('first');

    server.write({ 'Twin.stories.jsx': story('twin').replace('{}', '{ title: "first" }') });
    await problemsText(page).toMatch(
      /Twin\.stories\.jsx\s+Duplicate story id "first--only".*First\.stories\.jsx/,
    );
    await canvasText(page).toBe('first');

    const preview = (text) => `export default { decorators: [(Story) => <>${text}<Story /></>] };`;
    server.write({ '.storybook/preview.jsx': preview('one') });
    await canvasText(page).toMatch(/^one\s+first$/);
    server.write({ '.storybook/preview.jsx': 'export default {' });
    await noticeText(page).toMatch(
      /preview configuration could not be loaded\s+\.\/\.storybook\/preview\.jsx/,
    );
    server.write({ '.storybook/preview.jsx': preview('two') });
    await canvasText(page).toMatch(/^two\s+first$/);
    server.write({ '.storybook/main.js': 'export default { stories: ["../Twin.*"] };' });
    await canvasText(page).toMatch(/^two\s+twin$/);
  });
});

describe('a project whose manager file is broken', () => {
  const server = useDevServer({
    'A.stories.jsx': story('works'),
    '.storybook/manager.js': `import './no-such-theme';`,
  });

  test('shows the cause beside the stories, and recovers', async () => {
    const { page } = await open(server.url);
    await problemsText(page).toMatch(/manager\.js\s+Failed to resolve import "\.\/no-such-theme"/);
    await canvasText(page).toBe('works');
    server.write({
      '.storybook/manager.js': `import { addons } from 'storybook/manager-api';
        addons.setConfig({ theme: { brandTitle: 'Mended' } });`,
    });
    await page.getByRole('heading', { name: 'Mended' }).waitFor();
    await problemsText(page).toBe('');
  });

  test("shows a fault in a panel's file, also after a reload, until it is mended", async () => {
    const notes = (jsx) => ({ '.storybook/notes.jsx': `export const Notes = () => ${jsx};` });
    server.write({
      ...notes('<p>first</p>'),
      '.storybook/manager.js': `import { addons, types } from 'previewkit/manager-api';
        import { Notes } from './notes.jsx';
        addons.add('notes', { type: types.PANEL, title: 'Notes', render: Notes });`,
    });
    const { page } = await open(`${server.storyUrl('a--only')}&addonPanel=notes`);
    await panelText(page).toBe('first');
    server.write(notes('<<p>'));
    await problemsText(page).toContain('notes.jsx');
    await page.reload();
    await problemsText(page).toContain('notes.jsx');
    server.write(notes('<p>second</p>'));
    await panelText(page).toBe('second');
    await problemsText(page).toBe('');
  });
});
