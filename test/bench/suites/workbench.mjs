import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromiumOptions } from '../../../scripts/browser.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { remember } from '../harness/remember.mjs';
import { time } from '../harness/time.mjs';
import {
  clearCaches,
  FIRST_COMPONENT,
  generateProject,
  getLabel,
  getStoryId,
  STORIES_PER_FILE,
} from './workbench/generate-project.mjs';
import { createStartsAndBuilds } from './workbench/starts-and-builds.mjs';
import { test } from './workbench/tools.mjs';

const SWITCHES = 16;

const EDITS = 7;

/** In the manager: times the next press of the pointer until the preview's DOM shows `label`. */
function timeNextClick(label) {
  const { body } = document.querySelector('#storybook-preview-iframe').contentDocument;
  let start;
  addEventListener(
    'pointerdown',
    (event) => {
      start = event.timeStamp;
    },
    { capture: true, once: true },
  );
  window.switchTime = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (body.querySelector('#storybook-root h2')?.textContent !== label) return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(body, { childList: true, subtree: true, characterData: true });
  });
}

/** In the manager: resolves with the clock's time once the story has a button with this text. */
function watchForButton(text) {
  window.shownAt = new Promise((resolve) => {
    const timer = setInterval(() => {
      const preview = document.querySelector('#storybook-preview-iframe').contentDocument;
      if (preview.querySelector('#storybook-root button')?.textContent !== text) return;
      clearInterval(timer);
      resolve(Date.now());
    }, 2);
  });
}

function createWork(bench, count, options) {
  const getDir = remember(() => generateProject(count, options));
  const { getSite, showFirstStory, withFirstStory, coldStart, staticBuild, peakMemory } =
    createStartsAndBuilds(bench, {
      getDir,
      count,
      storiesPerFile: STORIES_PER_FILE,
      prop: 'label',
      heading: getLabel(0, 0),
      getQuery: (tool) =>
        tool === 'ladle' ? 'story=group-0--card-0--variant0' : `path=/story/${getStoryId(0, 0)}`,
    });

  const switchStories = async (tool) => {
    if (!existsSync(getSite(tool))) await staticBuild(tool);
    const page = await bench.open('about:blank');
    await showFirstStory(page, await bench.serve(getSite(tool)));
    return bench.sample(SWITCHES, async (index) => {
      const story = (index % 9) + 1;
      const id = getStoryId(0, story);
      const link = page.locator(`[data-item-id="${id}"], [data-key="${id}"]`);
      await link.hover({ timeout: 20_000 });
      // Both finish what follows a switch before the next one starts.
      await page.waitForTimeout(250);
      await page.evaluate(timeNextClick, getLabel(0, story));
      await link.click();
      const ms = await page.evaluate(() => window.switchTime);
      await previewOf(page).getByText(getLabel(0, story)).waitFor();
      return ms;
    });
  };

  const edit = (tool) => {
    clearCaches(getDir());
    return withFirstStory(tool, async (page) => {
      const file = join(getDir(), FIRST_COMPONENT);
      const source = readFileSync(file, 'utf8');
      const times = await bench.sample(EDITS, async (index) => {
        await page.waitForTimeout(1000);
        await page.evaluate(watchForButton, `Edit ${index}`);
        const start = Date.now();
        writeFileSync(file, source.replace('>Toggle<', `>Edit ${index}<`));
        return (await page.evaluate(() => window.shownAt)) - start;
      });
      writeFileSync(file, source);
      return times;
    });
  };

  const testAll = async (tool) => {
    clearCaches(getDir());
    process.env.CHROME_BIN = (await chromiumOptions()).executablePath;
    const report = join(getDir(), 'node_modules', `report-${tool}.json`);
    const [ms] = await time(() =>
      test(tool, getDir(), '--reporter', 'json', '--outputFile', report),
    );
    if (JSON.parse(readFileSync(report, 'utf8')).numPassedTests !== count)
      throw new Error(`${tool} did not pass ${count} tests.`);
    return ms;
  };

  return { coldStart, staticBuild, switchStories, edit, peakMemory, testAll };
}

export default async function workbench(bench) {
  const compare = (peer, measure, row) =>
    bench.compare({
      ...row,
      [peer]: () => measure(peer),
      ours: () => measure('ours'),
      needsPackage: true,
    });

  for (const size of [200, 2000]) {
    const count = size * bench.scale;
    const work = createWork(bench, count);
    const slow = size > 200;
    const rows = [
      ['cold start until the first story shows', work.coldStart, { target: 3, rounds: 5 }],
      ['static build', work.staticBuild, { target: 3, rounds: slow ? 3 : 5 }],
      ['switching stories in the built site', work.switchStories, { target: 2 }],
      ['an edit to a component, until the story shows it', work.edit, { target: 1.8 }],
      ["the dev server's peak memory", work.peakMemory, { target: 1, unit: 'MB' }],
      ['testing them all', work.testAll, { rounds: slow ? 1 : 3 }],
    ];
    for (const [what, measure, row] of rows)
      await compare('storybook', measure, {
        work: `${count.toLocaleString('en')} stories: ${what}`,
        slow,
        ...row,
      });
  }

  const count = 200 * bench.scale;
  const { coldStart, staticBuild } = createWork(bench, count, { forLadle: true });
  for (const [what, measure, target] of [
    ['cold start', coldStart, 1.8],
    ['static build', staticBuild, 2.5],
  ]) {
    const work = `Beside Ladle, ${count} stories: ${what}`;
    await compare('ladle', measure, { work, target, rounds: 5, floor: () => measure('vite') });
  }
}
