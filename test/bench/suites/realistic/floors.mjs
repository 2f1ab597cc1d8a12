// The work of `test`, `diff` and `inspect`, done by Vite and a running browser alone.
// Like those commands, it gives each story file a new page. It judges and compares nothing.
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { serveCached } from '../../harness/serve-cached.mjs';
import { time } from '../../harness/time.mjs';
import { build, withDevServer } from '../workbench/tools.mjs';
import { STORIES } from './generate-project.mjs';
import { VIEWPORT } from './screenshot.mjs';

const PAGES = Math.min(availableParallelism(), 8);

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

const openBare = async (bench, url) => {
  const page = await bench.open(url, { viewport: VIEWPORT });
  const session = await page.context().newCDPSession(page);
  return {
    load: (name) => page.evaluate(loadFile, name),
    show: (stories) => page.evaluate((list) => list.map((story) => frames[0].show(story)), stories),
    capture: () => session.send('Page.captureScreenshot', { optimizeForSpeed: true }),
  };
};

/** Shows the stories of these components, and takes a picture of each if `withPictures`. */
async function showFiles(bench, site, names, withPictures) {
  const server = await serveCached(site);
  const queue = [...names];
  const work = async () => {
    const page = await openBare(bench, server.url);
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

export function createFloors(bench, getProject) {
  const buildSite = async (name, ...args) => {
    const { bareDir } = getProject();
    await build('vite', bareDir, `node_modules/${name}`, '--minify', 'false', ...args);
    return join(bareDir, 'node_modules', name);
  };
  const timeOf = (work) => async () => (await time(work))[0];

  /** Tests need React's development build, for its warnings and for `act`. */
  const test = (key) =>
    timeOf(async () => {
      const site = await buildSite('site-test', '--mode', 'test');
      await showFiles(bench, site, getProject()[key], false);
    });

  /** With one build, the other side's is taken as cached. */
  const diff = (key, builds) =>
    timeOf(async () => {
      const sites = await Promise.all(builds.map((name) => buildSite(name)));
      for (const site of [sites[0], sites.at(-1)])
        await showFiles(bench, site, getProject()[key], true);
    });

  const inspect = () =>
    withDevServer('vite', getProject().bareDir, async (url) => {
      const page = await openBare(bench, url);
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
    inspect,
  };
}
