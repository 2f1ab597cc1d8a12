import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import esbuildPlugin from '@size-limit/esbuild';
import filePlugin from '@size-limit/file';
import sizeLimit from 'size-limit';
import { root } from '../../../scripts/run.mjs';
import { measurePageSizes, PAGE_BUDGETS } from '../../support/page-sizes.mjs';
import { benchDir } from '../harness/start-tool.mjs';
import { build } from './workbench/tools.mjs';

/** Where Storybook has what each of our entries exports. */
const STORYBOOK_ENTRIES = {
  'dist/logger/index.js': 'storybook/internal/client-logger',
  'dist/channel/index.js': 'storybook/internal/channels',
  'dist/addons/actions/index.js': 'storybook/actions',
  'dist/addons/api/preview/index.js': 'storybook/preview-api',
  'dist/addons/highlight/index.js': 'storybook/highlight',
};

const project = join(benchDir, 'suites/size');
const { resolve } = createRequire(import.meta.url);

/** The kilobytes in a limit such as "700 B" or "2.5 kB". */
function parseLimit(limit) {
  const [, amount, kilo] = /^([\d.]+) (k?)B$/.exec(limit) ?? [];
  if (!amount) throw new Error(`previewkit: a limit must be in B or kB, not "${limit}".`);
  return kilo ? Number(amount) : amount / 1000;
}

/** What `npm run size` reports for a check, in kilobytes, with its import taken from `file`. */
async function measureImport(check, file) {
  const checks = [{ gzip: check.gzip, files: [file], import: { [file]: check.import } }];
  const maxListeners = process.getMaxListeners();
  const [{ size }] = await sizeLimit([esbuildPlugin, filePlugin], { checks });
  // size-limit lowers it to the number of its files, which makes later suites warn.
  process.setMaxListeners(maxListeners);
  return size / 1000;
}

export default async function size(bench) {
  const compare = (what, max, storybook, ours) =>
    bench.compare({ work: `Size of ${what}`, unit: 'kB', target: { max }, storybook, ours });

  for (const check of JSON.parse(readFileSync(join(root, '.size-limit.json'), 'utf8'))) {
    await compare(
      check.name,
      parseLimit(check.limit),
      () => measureImport(check, resolve(STORYBOOK_ENTRIES[check.path])),
      () => {
        bench.buildPackage();
        return measureImport(check, join(root, check.path));
      },
    );
  }

  const sites = {
    storybook: () => bench.buildStorybook(join(project, '.storybook')),
    async ours() {
      const outDir = join(benchDir, '.cache/size-site');
      bench.buildPackage();
      await build('ours', project, outDir);
      return bench.serve(outDir);
    },
  };
  const measureSite = async (tool) =>
    measurePageSizes(
      await bench.open('about:blank'),
      `${await sites[tool]()}?path=/story/button--plain`,
    );
  const measured = {};
  for (const [side, budget] of Object.entries(PAGE_BUDGETS)) {
    const read = (tool) => async () => {
      measured[tool] ??= await measureSite(tool);
      return measured[tool][side] / 1000;
    };
    await compare(`the built ${side} page`, budget / 1000, read('storybook'), read('ours'));
  }
}
