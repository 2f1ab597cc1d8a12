// The work of `test`, `diff` and `inspect`, done by Vite and a running browser alone.
// Like those commands, it gives each story file a new page, and it has their settings for the
// browser. It judges and compares nothing.
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { chromium } from 'playwright';
import { serveCached } from '../../harness/serve-cached.mjs';
import { benchDir } from '../../harness/start-tool.mjs';
import { time } from '../../harness/time.mjs';
import { build, withDevServer } from '../workbench/tools.mjs';
import { STORIES } from './generate-project.mjs';
import { VIEWPORT } from './screenshot.mjs';

const jiti = createJiti(import.meta.url);
const { findLaunchOptions } = await jiti.import('../../../../server/browser/find-chromium.ts');
const { quietPlaywright } = await jiti.import('../../../../server/patches/quiet-playwright.ts');

const PAGES = Math.min(availableParallelism() + 1, 12);

/** In the bare page: puts a new frame in place of the last, and waits for its story file. */
function loadFile(name) {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
  frame.src = `?file=${name}`;
  document.body.replaceChildren(frame);
  return new Promise((resolve) => {
    frame.onload = () => resolve(frame.contentWindow.loaded);
  });
}

const openBare = async (browser, url, isSeen) => {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(url);
  await quietPlaywright(page, false);
  if (!isSeen) await page.addStyleTag({ content: 'iframe { opacity: 0 }' });
  const session = await page.context().newCDPSession(page);
  return {
    load: (name) => page.evaluate(loadFile, name),
    show: (stories) => page.evaluate((list) => list.map((story) => frames[0].show(story)), stories),
    capture: () => session.send('Page.captureScreenshot', { optimizeForSpeed: true }),
  };
};

/** Shows the stories of these components, and takes a picture of each if `withPictures`. */
async function showFiles(browser, site, names, withPictures) {
  const server = await serveCached(site);
  const queue = [...names];
  const work = async () => {
    const page = await openBare(browser, server.url, withPictures);
    for (let name = queue.shift(); name; name = queue.shift()) {
      await page.load(name);
      for (const stories of withPictures ? STORIES.map((story) => [story]) : [STORIES]) {
        for (const heading of await page.show(stories)) assert.equal(heading, name);
        if (withPictures) await page.capture();
      }
    }
  };
  await Promise.all(Array.from({ length: PAGES }, work)).finally(server.close);
}

async function withBrowser(use) {
  const browser = await chromium.launch(findLaunchOptions(benchDir));
  return use(browser).finally(() => browser.close());
}

export function createFloors(bench, getProject) {
  const buildSite = async (name, ...args) => {
    const { bareDir } = getProject();
    await build('vite', bareDir, `node_modules/${name}`, '--minify', 'false', ...args);
    return join(bareDir, 'node_modules', name);
  };
  const timeOf = (work) => () =>
    withBrowser(async (browser) => (await time(() => work(browser)))[0]);

  /** Tests need React's development build, for its warnings and for `act`. */
  const test = (key) =>
    timeOf(async (browser) => {
      const site = await buildSite('site-test', '--mode', 'test');
      await showFiles(browser, site, getProject()[key], false);
    });

  /** With one build, the other side's is taken as cached. */
  const diff = (key, builds) =>
    timeOf(async (browser) => {
      const sites = [];
      // Vite refuses two builds at once in one project.
      for (const name of builds) sites.push(await buildSite(name));
      for (const site of [sites[0], sites.at(-1)])
        await showFiles(browser, site, getProject()[key], true);
    });

  const inspect = (browser) =>
    withDevServer('vite', getProject().bareDir, async (url) => {
      const page = await openBare(browser, url, true);
      const { reachedNames } = getProject();
      return bench.sample(5, async (turn) => {
        const name = reachedNames[turn % reachedNames.length];
        const [ms] = await time(async () => {
          await page.load(name);
          assert.deepEqual(await page.show([STORIES[0]]), [name]);
          await page.capture();
        });
        return ms;
      });
    });

  return {
    testAll: test('names'),
    testReached: test('reachedNames'),
    diffAll: diff('names', ['site-base', 'site-head']),
    diffReached: diff('reachedNames', ['site-head']),
    inspect: () => withBrowser(inspect),
  };
}
