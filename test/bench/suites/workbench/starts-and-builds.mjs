// What a person waits for in any project: a start, a restart and a build.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { time } from '../../harness/time.mjs';
import { clearCaches } from './generate-project.mjs';
import { build, withDevServer } from './tools.mjs';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** A build that cannot read a component only warns, and would look fast. */
function checkProps(site, prop) {
  const { components } = readJson(site, 'manifests/components.json');
  if (!Object.values(components).every(({ reactDocgen }) => reactDocgen?.props[prop]))
    throw new Error("The build did not read every component's props.");
}

function countStories(tool, site, storiesPerFile) {
  if (tool === 'vite') {
    const chunks = readdirSync(join(site, 'assets')).filter((name) => /\.stories.*js$/.test(name));
    return chunks.length * storiesPerFile;
  }
  const { entries, stories } = readJson(site, tool === 'ladle' ? 'meta.json' : 'index.json');
  return Object.values(entries ?? stories).filter(({ type }) => type !== 'docs').length;
}

/**
 * `getDir(tool)` is the project's folder, which has `count` stories. Each component has the prop
 * `prop`. `getQuery(tool)` opens the first story, whose `h2` reads `heading`.
 */
export function createStartsAndBuilds(bench, project) {
  const { getDir, count, storiesPerFile, prop, getQuery, heading } = project;
  const getSite = (tool) => join(getDir(tool), 'node_modules', `site-${tool}`);

  async function showFirstStory(page, url, tool) {
    await page.goto(`${url}?${getQuery(tool)}`, { waitUntil: 'commit' });
    // Playwright's own waiting backs off to twice a second, which would blur the figure.
    await page.waitForFunction(
      (text) =>
        (
          document.querySelector('#storybook-preview-iframe')?.contentDocument ?? document
        ).querySelector('#storybook-root h2, #ladle-root h2')?.textContent === text,
      heading,
      { polling: 20 },
    );
  }

  /** The time from the command until a browser with an empty cache shows the first story. */
  async function start(tool) {
    const page = await bench.open('about:blank');
    const began = performance.now();
    return withDevServer(tool, getDir(tool), async (url) => {
      await showFirstStory(page, url, tool);
      const ms = performance.now() - began;
      await page.close();
      return ms;
    });
  }

  /** Runs `use(page, getPeakMemory)` once a dev server shows the first story and has come to rest. */
  async function withFirstStory(tool, use) {
    const page = await bench.open('about:blank');
    return withDevServer(tool, getDir(tool), async (url, getPeakMemory) => {
      await showFirstStory(page, url, tool);
      await page.waitForTimeout(3000);
      try {
        return await use(page, getPeakMemory);
      } finally {
        await page.close();
      }
    });
  }

  const warmed = new Set();

  return {
    getSite,
    showFirstStory,
    withFirstStory,

    coldStart(tool) {
      clearCaches(getDir(tool));
      return start(tool);
    },

    async restart(tool) {
      if (!warmed.has(tool)) await withFirstStory(tool, () => warmed.add(tool));
      return start(tool);
    },

    async staticBuild(tool) {
      const [dir, site] = [getDir(tool), getSite(tool)];
      clearCaches(dir);
      const [ms] = await time(() => build(tool, dir, relative(dir, site)));
      if (countStories(tool, site, storiesPerFile) !== count)
        throw new Error(`${tool} did not build ${count} stories.`);
      if (tool === 'ours') checkProps(site, prop);
      return ms;
    },

    peakMemory(tool) {
      clearCaches(getDir(tool));
      return withFirstStory(tool, (_page, getPeakMemory) => getPeakMemory());
    },
  };
}
