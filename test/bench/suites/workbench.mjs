import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { chromiumOptions } from '../../../scripts/browser.mjs';
import { previewOf } from '../../support/workbench.mjs';
import {
  clearCaches,
  FIRST_COMPONENT,
  generateProject,
  getLabel,
  getStoryId,
  STORIES_PER_FILE,
} from './workbench/generate-project.mjs';
import { build, test, withDevServer } from './workbench/tools.mjs';

const SWITCHES = 16;

const EDITS = 7;

async function showFirstStory(page, url, tool) {
  const query =
    tool === 'ladle' ? 'story=group-0--card-0--variant0' : `path=/story/${getStoryId(0, 0)}`;
  await page.goto(`${url}?${query}`, { waitUntil: 'commit' });
  // Playwright's own waiting backs off to twice a second, which would blur the figure.
  await page.waitForFunction(
    (label) =>
      (
        document.querySelector('#storybook-preview-iframe')?.contentDocument ?? document
      ).querySelector('#storybook-root h2, #ladle-root h2')?.textContent === label,
    getLabel(0, 0),
    { polling: 20 },
  );
}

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

/** A build that cannot read a component only warns, and would look fast. */
function checkProps(site) {
  const { components } = JSON.parse(readFileSync(join(site, 'manifests/components.json'), 'utf8'));
  if (!Object.values(components).every(({ reactDocgen }) => reactDocgen?.props.label))
    throw new Error("The build did not read every component's props.");
}

function countStories(tool, site) {
  if (tool === 'vite') {
    const chunks = readdirSync(join(site, 'assets')).filter((name) => name.includes('.stories'));
    return chunks.length * STORIES_PER_FILE;
  }
  const file = join(site, tool === 'ladle' ? 'meta.json' : 'index.json');
  const { entries, stories } = JSON.parse(readFileSync(file, 'utf8'));
  return Object.values(entries ?? stories).filter(({ type }) => type !== 'docs').length;
}

function createWork(bench, count, options) {
  let dir;
  const getDir = () => {
    dir ??= generateProject(count, options);
    return dir;
  };
  const getSite = (tool) => join(getDir(), 'node_modules', `site-${tool}`);
  const built = new Set();

  const coldStart = async (tool) => {
    clearCaches(getDir());
    const page = await bench.open('about:blank');
    const start = performance.now();
    return withDevServer(tool, getDir(), async (url) => {
      await showFirstStory(page, url, tool);
      const time = performance.now() - start;
      await page.close();
      return time;
    });
  };

  const staticBuild = async (tool) => {
    clearCaches(getDir());
    const start = performance.now();
    await build(tool, getDir(), relative(getDir(), getSite(tool)));
    const time = performance.now() - start;
    if (countStories(tool, getSite(tool)) !== count)
      throw new Error(`${tool} did not build ${count} stories.`);
    if (tool === 'ours') checkProps(getSite(tool));
    built.add(tool);
    return time;
  };

  const switchStories = async (tool) => {
    if (!built.has(tool)) await staticBuild(tool);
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
      const time = await page.evaluate(() => window.switchTime);
      await previewOf(page).getByText(getLabel(0, story)).waitFor();
      return time;
    });
  };

  /** Runs `use(page, getPeakMemory)` once a cold dev server shows the first story and has come to rest. */
  const withFirstStory = async (tool, use) => {
    clearCaches(getDir());
    const page = await bench.open('about:blank');
    return withDevServer(tool, getDir(), async (url, getPeakMemory) => {
      await showFirstStory(page, url, tool);
      await page.waitForTimeout(3000);
      return use(page, getPeakMemory).finally(() => page.close());
    });
  };

  const edit = (tool) =>
    withFirstStory(tool, async (page) => {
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

  const peakMemory = (tool) =>
    withFirstStory(tool, async (_page, getPeakMemory) => getPeakMemory());

  const testAll = async (tool) => {
    clearCaches(getDir());
    process.env.CHROME_BIN = (await chromiumOptions()).executablePath;
    const report = join(getDir(), 'node_modules', `report-${tool}.json`);
    const start = performance.now();
    await test(tool, getDir(), '--reporter', 'json', '--outputFile', report);
    const time = performance.now() - start;
    if (JSON.parse(readFileSync(report, 'utf8')).numPassedTests !== count)
      throw new Error(`${tool} did not pass ${count} tests.`);
    return time;
  };

  return { coldStart, staticBuild, switchStories, edit, peakMemory, testAll };
}

export default async function workbench(bench) {
  const compare = (peer, measure, row) =>
    bench.compare({
      ...row,
      [peer]: () => measure(peer),
      ours() {
        bench.buildPackage();
        return measure('ours');
      },
    });

  for (const size of [200, 2000]) {
    const count = size * bench.scale;
    const work = createWork(bench, count);
    const slow = size > 200;
    const rows = [
      ['cold start until the first story shows', work.coldStart, { target: 3, rounds: 5 }],
      ['static build', work.staticBuild, { target: 3, rounds: slow ? 3 : 5 }],
      ['switching stories in the built site', work.switchStories, { target: 2 }],
      ['an edit to a component, until the story shows it', work.edit, { target: 2 }],
      ["the dev server's peak memory", work.peakMemory, { target: 1, unit: 'MB' }],
      ['testing them all', work.testAll, { target: 3, rounds: slow ? 1 : 3 }],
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
    ['cold start', coldStart, 3],
    ['static build', staticBuild, 5],
  ]) {
    const work = `Beside Ladle, ${count} stories: ${what}`;
    await compare('ladle', measure, { work, target, rounds: 5 });
    // The highest ratio that a workbench on Vite could have.
    await bench.compare({
      work: `${work}, with Vite alone in our place`,
      ladle: () => measure('ladle'),
      ours: () => measure('vite'),
      rounds: 5,
    });
  }
}
