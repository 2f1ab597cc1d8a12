import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.mjs';
import { findNode22 } from '../../scripts/programs.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';

const open = useBrowser();
const SITES = { theirs: 'storybook', ours: 'previewkit' };

/** Each planted fault, with a part of its message. */
const FAULTS = {
  PlayFails: 'Count 2',
  FailsAfterAFailure: 'The second in a row',
  RenderThrows: 'From render',
  LoaderThrows: 'From a loader',
  HandlerThrows: 'From a handler',
  AfterEachThrows: 'From afterEach',
  Violation: 'button-name',
};
const TEST_COUNT = 18;

const project = createOutsideProject();
const run = (bin, ...args) => project.exec(findNode22(), [`node_modules/.bin/${bin}`, ...args]);
const readJson = (path) => JSON.parse(readFileSync(join(project.dir, path), 'utf8'));
const onBoth = (visit) => Promise.all(Object.keys(SITES).map(visit));
let host;

beforeAll(async () => {
  project.copy('test/interop/tools', '.');
  project.write('launch.json', JSON.stringify(await launchOptions()));
  await project.installPacked('tools');
  // As Chromatic's command calls a build script.
  await onBoth((site) =>
    run(SITES[site], 'build', '--quiet', `--output-dir=out/${site}`, `--stats-json=out/${site}`),
  );
  host = await project.serve('out');
});
afterAll(() => project.remove());

test("Storybook's test runner gives the same verdicts", { timeout: 300_000 }, async () => {
  const results = await onBoth(async (site) => {
    const report = ['--json', '--outputFile', `${site}.json`];
    const running = run('test-storybook', '--url', `${host}${site}/`, '--maxWorkers=1', ...report);
    await expect(running).rejects.toThrow(`${TEST_COUNT} total`);
    return readJson(`${site}.json`).testResults.flatMap((file) => file.assertionResults);
  });
  const expected = Object.entries(FAULTS).map(([name, text]) => [
    name,
    expect.stringContaining(text),
  ]);
  for (const tests of results) {
    const failures = tests
      .filter(({ status }) => status !== 'passed')
      .map(({ ancestorTitles, failureMessages }) => [
        ancestorTitles.at(-1),
        stripVTControlCharacters(failureMessages.join()),
      ]);
    expect(failures).toEqual(expected);
  }
});

test('a tool lists the stories at load, posts for one, and finds it faded in at its end', async () => {
  const [theirs, ours] = await onBoth(async (site) => {
    const { page } = await open(`${host}${site}/iframe.html`);
    const found = await page.evaluate(async () => {
      const preview = globalThis.__STORYBOOK_PREVIEW__;
      await preview.ready();
      await preview.storyStoreValue.cacheAllCSFFiles();
      const stories = Object.values(preview.storyStoreValue.extract());
      const finished = new Promise((resolve) => preview.channel.once('storyFinished', resolve));
      const event = { type: 'setCurrentStory', args: [{ storyId: 'badge--fades-in' }] };
      postMessage(JSON.stringify({ key: 'storybook-channel', event }), '*');
      await finished;
      return {
        stories: stories.map(({ id, kind, name }) => [id, kind, name]),
        opacity: getComputedStyle(document.querySelector('.badge')).opacity,
        id: new URLSearchParams(location.search).get('id'),
      };
    });
    return { ...found, picture: (await page.screenshot()).toString('base64') };
  });
  expect(ours).toMatchObject({ opacity: '1', id: 'badge--fades-in' });
  expect(ours).toEqual(theirs);
});

test("preview-stats.json links the project's files as Storybook's does", async () => {
  const isOwn = (name) => /^\.\/(src|\.storybook)\//.test(name);
  const listLinks = (site) =>
    readJson(`out/${site}/preview-stats.json`)
      .modules.filter(({ name }) => isOwn(name))
      .flatMap(({ name, reasons }) => reasons.map(({ moduleName }) => `${moduleName} > ${name}`))
      .sort();
  expect(listLinks('ours')).toContain('./src/badge.css > ./src/tones.css');
  expect(listLinks('ours')).toEqual(expect.arrayContaining(listLinks('theirs')));
});

test("project.json has the fields that Chromatic's command reads", async () => {
  const [theirs, ours] = await onBoth((site) => {
    const { framework, builder, storybookVersion, storybookPackages } = readJson(
      `out/${site}/project.json`,
    );
    return [framework.name, builder, storybookVersion, storybookPackages[framework.name].version];
  });
  expect(ours).toEqual(theirs);
});
