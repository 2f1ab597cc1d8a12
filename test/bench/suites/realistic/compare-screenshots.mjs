// The usual visual test: two Storybook builds, and a page load and a screenshot for each story.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { serveCached } from '../../harness/serve-cached.mjs';
import { runTool, storybookCommand } from '../../harness/start-tool.mjs';
import { takeScreenshot, VIEWPORT } from './screenshot.mjs';

const SITE = 'node_modules/site-storybook';

// As in `previewkit diff`. A pair is a page for the base and one for the working tree.
const PAIRS = Math.min(availableParallelism(), 8);

const hasSamePixels = (a, b) => a.equals(b) || PNG.sync.read(a).data.equals(PNG.sync.read(b).data);

/** Resolves with the number of stories that were compared, and the ids of those that differ. */
export async function compareScreenshots(bench, dirs) {
  await Promise.all(
    dirs.map((dir) => runTool(storybookCommand('build', '--test', '-o', SITE), dir)),
  );
  const { entries } = JSON.parse(readFileSync(join(dirs[1], SITE, 'index.json'), 'utf8'));
  const queue = Object.keys(entries).filter((id) => entries[id].type === 'story');
  const sites = await Promise.all(dirs.map((dir) => serveCached(join(dir, SITE))));
  const result = { compared: 0, changed: [] };
  const work = async () => {
    const pages = await Promise.all(
      sites.map(() => bench.open('about:blank', { viewport: VIEWPORT })),
    );
    for (let id = queue.shift(); id; id = queue.shift()) {
      const pictures = await Promise.all(
        pages.map((page, side) => takeScreenshot(page, sites[side].url, id)),
      );
      if (!hasSamePixels(...pictures)) result.changed.push(id);
      result.compared++;
    }
  };
  try {
    await Promise.all(Array.from({ length: PAIRS }, work));
  } finally {
    for (const site of sites) site.close();
  }
  return result;
}
