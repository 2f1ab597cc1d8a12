// Runs real Storybook and Ladle beside previewkit in one headless Chromium, and prints one table.
//
//   node test/bench/run.mjs [suite...] [--quick] [--scale N] [--only TEXT]
//
//   --quick      fewer samples, no Storybook figure for rows marked `slow`, and an eighth of the
//                project in the suite `realistic`
//   --scale N    each workload at N times its size, previewkit alone
//   --only TEXT  only the rows whose description contains TEXT
//
// It exits with 1 when a row misses its target or fails.
//
// A suite is suites/<name>.mjs. Its pages go in a folder beside it. It default-exports
// `async (bench) => {}`, and reports each row with `await bench.compare(row)`:
//
//   work       what is measured, as the table shows it
//   storybook  async () => a figure, or an array of samples whose median counts. May be left out
//   ladle      in place of `storybook`, for a row beside Ladle
//   ours       the same, for previewkit
//   floor      the same, for Vite and the browser alone. May be left out
//   needsPackage  true when `ours` runs dist/, which is then built first
//   target     the least ratio Storybook / ours, or `{ max }` for a budget on our figure alone
//   rounds     how many times the sides run, in turns, with their samples pooled. A whole page can
//              be a third slower than the next, so short work needs several. 1 with --quick
//   unit       'ms' unless given
//   patience   seconds after which Storybook's side, a single timing in milliseconds that starts
//              when it calls its argument, is given up. The table then shows lower bounds
//   slow       true when Storybook's side takes too long for --quick
//
// Each side must check that the work was really done, and throw if it was not. Pages that it
// opens are closed when it returns, and an uncaught error in one of them fails the row.
//
//   bench.scale, bench.quick          the options above. Multiply each workload's size by `scale`
//   bench.sample(count, fn)           runs `fn(index)` once to warm up, then `count` times (fewer
//                                     with --quick), and returns the results
//   bench.median(numbers)
//   bench.bundle(entry)               bundles a script (a path or file URL) in production mode, and
//                                     returns the address of a page that runs it. It may import
//                                     'storybook/...', 'previewkit/...' (the source) and 'react'
//   bench.buildStorybook(configDir)   builds a real Storybook, and returns its address
//   bench.buildPackage()              builds dist/, the first time that it is called
//   bench.serve(dir)                  serves a folder, and returns its address
//   bench.open(url, contextOptions)   a Playwright page, 1280 by 700 unless the options differ
//   bench.mainThreadTime(page, fn)    the milliseconds of main-thread tasks while `fn` ran
//
// Everything is served from one loopback origin, so pages can frame each other. The origin is
// isolated, which gives `performance.now()` a resolution of 5 microseconds.
import { fileURLToPath } from 'node:url';
import { ensureInstalled } from '../../scripts/run.mjs';
import { parseOptions } from './harness/parse-options.mjs';

function fail(message) {
  console.error(`previewkit: ${message}`);
  process.exit(1);
}

let options;
try {
  options = parseOptions(process.argv.slice(2));
} catch (error) {
  fail(error.message);
}

ensureInstalled();
ensureInstalled(fileURLToPath(new URL('.', import.meta.url)));

// Imported late, because they need the packages that were just installed.
const { createBench } = await import('./harness/create-bench.mjs');
const { formatTable, isMet } = await import('./harness/format-table.mjs');

const { bench, rows, close } = await createBench(options);
try {
  for (const name of options.suites) {
    try {
      await (await import(`./suites/${name}.mjs`)).default(bench);
    } catch (error) {
      console.error(error);
      rows.push({ work: `The suite "${name}"`, error });
    }
  }
} finally {
  await close();
}
if (!rows.length) fail(`no row's description contains "${options.only}".`);
console.log(`\n${formatTable(rows)}`);
process.exitCode = rows.some((row) => isMet(row) === false) ? 1 : 0;
