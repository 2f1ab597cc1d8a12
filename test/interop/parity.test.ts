import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findNode22 } from '../../scripts/programs.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';

const open = useBrowser();
const STORYBOOK = 'node_modules/storybook/dist/bin/dispatcher.js';
const PREVIEWKIT = 'node_modules/previewkit/dist/cli/bin.js';
const STORY_COUNT = 21;

let project;
const sites = {};

beforeAll(async () => {
  project = createOutsideProject();
  project.copy('test/interop/storybook-11', '.');
  project.copy('test/interop/parity', '.');
  await project.installPacked('parity');
  await project.exec(findNode22(), [
    STORYBOOK,
    'build',
    '--quiet',
    '--preview-only',
    '-o',
    'out/theirs',
  ]);
  await project.exec(process.execPath, [PREVIEWKIT, 'build', '-o', 'out/ours']);
  for (const name of ['theirs', 'ours']) sites[name] = await project.serve(`out/${name}`);
});
afterAll(() => project.remove());

const readIndex = (name) =>
  JSON.parse(readFileSync(join(project.dir, 'out', name, 'index.json'), 'utf8'));

/** Waits for a story to end, as a screenshot tool does. */
const waitForStory = (page) =>
  page.waitForFunction(() => globalThis.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');

/** Emits an event, and returns the steps that ran until the story had finished again. */
const emit = (page, type, payload) =>
  page.evaluate(
    async ([type, payload]) => {
      const channel = globalThis.__STORYBOOK_ADDONS_CHANNEL__;
      steps.length = 0;
      const finished = new Promise((resolve) => channel.once('storyFinished', resolve));
      channel.emit(type, payload);
      return { finished: await finished, steps };
    },
    [type, payload],
  );

const readPage = (page) =>
  page.evaluate(() => {
    const root = document.getElementById('storybook-root');
    return {
      id: globalThis.__STORYBOOK_PREVIEW__.currentRender.id,
      html: root.innerHTML,
      lang: root.lang,
      box: root.getBoundingClientRect().toJSON(),
      bodyClasses: [...document.body.classList].sort(),
      steps,
    };
  });

const isPreviewEffect = (step) => step.startsWith('preview effect');

/**
 * Storybook starts the effects of `storybook/preview-api` after `play`, and we start them before
 * it. So they are compared with each other, and the other steps with each other.
 */
const splitSteps = ({ steps, ...rest }) => ({
  ...rest,
  steps: steps.filter((step) => !isPreviewEffect(step)),
  previewEffects: steps.filter(isPreviewEffect),
});

/** Does the same on a page of each site, and returns both results. */
async function onBoth(visit) {
  const [theirs, ours] = await Promise.all(
    [sites.theirs, sites.ours].map(async (site) => {
      const { page, problems } = await open();
      const show = async (id) => {
        await page.goto(`${site}iframe.html?id=${id}`);
        await waitForStory(page);
      };
      return { result: await visit(page, show), problems };
    }),
  );
  expect(ours.problems).toEqual([]);
  return { theirs: theirs.result, ours: ours.result };
}

test('index.json is the same, in the same order', () => {
  const [theirs, ours] = [readIndex('theirs'), readIndex('ours')];
  expect(Object.keys(theirs.entries)).toHaveLength(STORY_COUNT);
  expect(Object.keys(ours.entries)).toEqual(Object.keys(theirs.entries));
  expect(ours).toEqual(theirs);
});

test('each story has the same DOM and place, and runs the same steps in the same order', async () => {
  const { theirs, ours } = await onBoth(async (page, show) => {
    const [first, ...others] = Object.keys(readIndex('theirs').entries);
    await show(first);
    const pages = [splitSteps(await readPage(page))];
    for (const storyId of others) {
      await emit(page, 'setCurrentStory', { storyId });
      pages.push(splitSteps(await readPage(page)));
    }
    return pages;
  });
  expect(theirs.filter(({ html }) => html)).toHaveLength(STORY_COUNT);
  expect(ours).toEqual(theirs);
});

test('an address may give the start of an id, or *', async () => {
  const { theirs, ours } = await onBoth(async (page, show) => {
    const ids = [];
    for (const start of ['*', 'order--pla']) {
      await show(start);
      ids.push((await readPage(page)).id);
    }
    return ids;
  });
  expect(ours).toEqual(['context--provided', 'order--plain']);
  expect(ours).toEqual(theirs);
});

test('a test tool can list the stories, and hears when one is on show already', async () => {
  const { theirs, ours } = await onBoth(async (page, show) => {
    await show('context--core-globals');
    return page.evaluate(async () => {
      const preview = globalThis.__STORYBOOK_PREVIEW__;
      await preview.ready();
      const stories = Object.values(await preview.extract());
      const unchanged = new Promise((resolve) => preview.channel.once('storyUnchanged', resolve));
      preview.channel.emit('setCurrentStory', { storyId: 'context--core-globals' });
      return {
        stories: stories.map(({ id, title, name, parameters }) => [
          id,
          title,
          name,
          parameters.layout,
        ]),
        unchanged: await unchanged,
        selection: preview.selectionStore.selection,
      };
    });
  });
  expect(ours.stories).toHaveLength(STORY_COUNT);
  expect(ours).toEqual(theirs);
});

test("our sidebar lists a story's tests below it, and runs the one that is chosen", async () => {
  const { page } = await open(`${sites.ours}?path=/story/kit-factory--extended`);
  const row = (name) => page.getByRole('treeitem', { name, exact: true });
  await row('Base').click();
  await row('counts again').click();
  await page.frameLocator('iframe').getByText('Meta 2').waitFor();
  expect(await row('Base').getAttribute('aria-level')).toBe('3');
  expect(await row('counts again').getAttribute('aria-level')).toBe('4');
});

test('new args run the loaders and beforeEach again, and a new story cleans up after them', async () => {
  const { theirs, ours } = await onBoth(async (page, show) => {
    await show('order--plain');
    const updatedArgs = { label: 'New' };
    await emit(page, 'updateStoryArgs', { storyId: 'order--plain', updatedArgs });
    await page.waitForFunction(() => steps.includes('beforeEach of story'));
    await waitForStory(page);
    const { html, steps: updated } = await readPage(page);
    const left = await emit(page, 'setCurrentStory', { storyId: 'context--fired' });
    return {
      html,
      updated: updated.filter((step) => /^(loader|beforeEach)/.test(step)),
      cleanups: left.steps.filter((step) => step.includes('cleanup')),
      finished: left.finished,
    };
  });
  expect(ours.html).toContain('New 0');
  expect(ours).toEqual(theirs);
});
