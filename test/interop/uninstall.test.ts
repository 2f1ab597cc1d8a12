import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { panelText } from '../e2e/workbench/project.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';
import { readSections, WITHOUT_STORYBOOK } from '../support/without-storybook.mjs';

const STORYBOOK = [
  ...['addon-docs', 'addon-links', 'addon-themes', 'react-vite'].map(
    (name) => `@storybook/${name}`,
  ),
  'storybook',
];
const TOOLS = [
  ...['vite', 'react', 'react-dom', 'typescript', '@types/node', '@types/react'],
  ...['vitest', '@vitest/browser-playwright', 'playwright', 'happy-dom'],
];

const OWN_TESTS = {
  'vitest.config.js': `import { storybookImports } from 'previewkit/vite';
    export default { plugins: [storybookImports()], test: { environment: 'happy-dom' } };`,
  'src/form.test.ts': `import { composeStories } from '@storybook/react-vite';
    import { expect, test } from 'vitest';
    import * as stories from './form.stories';
    const { Saves, Fails } = composeStories(stories);
    test('passes', () => Saves.run());
    test('fails', () => expect(Fails.run()).rejects.toThrow('size'));`,
};

const open = useBrowser();
const project = createOutsideProject();
const npx = (...args) => project.exec('npx', args);
let before: ReturnType<typeof readSections>;

beforeAll(async () => {
  for (const [name, text] of Object.entries({ ...WITHOUT_STORYBOOK, ...OWN_TESTS }))
    project.write(name, text);
  await project.installPacked(
    'uninstall',
    ...STORYBOOK.map((name) => `${name}@${manifest.devDependencies.storybook}`),
    ...TOOLS.map((name) => `${name}@${manifest.devDependencies[name]}`),
  );
  before = readSections(await npx('previewkit', 'doctor'));
  const [, names] = /npm uninstall (.*)/.exec(before.steps);
  await project.exec('npm', ['uninstall', '--ignore-scripts', '--no-audit', ...names.split(' ')]);
}, 600_000);
afterAll(() => project.remove());

test('doctor names every package of Storybook’s, and then has nothing left to say', async () => {
  expect(before.removable.match(/\S{2,}/g)).toEqual(STORYBOOK);
  expect(await project.exec('npm', ['ls', '--all', '--parseable'])).not.toContain('storybook');
  const { works, ...rest } = readSections(await npx('previewkit', 'doctor'));
  expect(works).toContain('4 stories');
  expect(Object.values(rest).map((text) => text.trim())).toEqual(Array(4).fill('Nothing'));
});

test('the type check passes, our declarations included, and still finds a fault', async () => {
  project.write(
    'src/fault.ts',
    "import { expect } from 'storybook/test';\nexpect(1).toBeChecked(true);\nexpect(1).toBeOdd();",
  );
  const output = await npx('tsc').catch(({ message }) => message);
  expect(output.match(/^\S+\(\d+/gm)).toEqual(['src/fault.ts(2', 'src/fault.ts(3']);
});

test('the stories are tested, by previewkit and by the project’s own Vitest', async () => {
  const output = await npx('previewkit', 'test', '--no-color').catch(({ message }) => message);
  expect(output).toContain('3 of 4 stories');
  expect(output).toContain('form--fails');
  expect(await npx('vitest', 'run', '--no-color')).toMatch(/Tests +2 passed/);
});

test('a built site has the mocks, the themes and the docs page', async () => {
  await npx('previewkit', 'build', '-o', 'site');
  const url = await project.serve('site');
  const { page, problems } = await open(`${url}?path=/story/form--mocked`);
  await page.getByRole('tab', { name: /Play/ }).click();
  await panelText(page).toMatch(/passed/i);
  const preview = page.frameLocator('iframe');
  expect(await preview.locator('html').getAttribute('class')).toBe('night dim');
  await page.goto(`${url}?path=/docs/intro--docs`);
  await preview.getByRole('heading', { name: 'Welcome' }).waitFor();
  expect(problems).toEqual([]);
});
