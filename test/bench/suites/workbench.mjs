import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { previewOf } from '../../support/workbench.mjs';
import {
  clearCaches,
  generateProject,
  getLabel,
  getStoryId,
} from './workbench/generate-project.mjs';
import { build, withDevServer } from './workbench/tools.mjs';

const SWITCHES = 16;

async function showFirstStory(page, url) {
  await page.goto(`${url}?path=/story/${getStoryId(0, 0)}`, { waitUntil: 'commit' });
  // Playwright's own waiting backs off to twice a second, which would blur the figure.
  await page.waitForFunction(
    (label) =>
      document
        .querySelector('#storybook-preview-iframe')
        ?.contentDocument?.querySelector('#storybook-root h2')?.textContent === label,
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

function createWork(bench, count) {
  let dir;
  const getDir = () => {
    dir ??= generateProject(count);
    return dir;
  };
  const getSite = (tool) => join(getDir(), 'node_modules', `site-${tool}`);
  const built = new Set();

  const coldStart = async (tool) => {
    clearCaches(getDir());
    const page = await bench.open('about:blank');
    const start = performance.now();
    return withDevServer(tool, getDir(), async (url) => {
      await showFirstStory(page, url);
      const time = performance.now() - start;
      await page.close();
      return time;
    });
  };

  const staticBuild = async (tool) => {
    clearCaches(getDir());
    const start = performance.now();
    await build(tool, getDir(), getSite(tool));
    const time = performance.now() - start;
    const { entries } = JSON.parse(readFileSync(join(getSite(tool), 'index.json'), 'utf8'));
    if (Object.keys(entries).length !== count)
      throw new Error(`${tool} did not build ${count} stories.`);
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

  return [
    { what: 'cold start until the first story shows', target: 3, rounds: 5, measure: coldStart },
    { what: 'static build', target: 3, rounds: 5, measure: staticBuild },
    { what: 'switching stories in the built site', target: 2, measure: switchStories },
  ];
}

export default async function workbench(bench) {
  for (const size of [200, 2000]) {
    const count = size * bench.scale;
    for (const { what, measure, ...row } of createWork(bench, count)) {
      await bench.compare({
        work: `Workbench, ${count.toLocaleString('en')} stories: ${what}`,
        ...row,
        slow: size > 200,
        storybook: () => measure('storybook'),
        ours() {
          bench.buildPackage();
          return measure('ours');
        },
      });
    }
  }
}
