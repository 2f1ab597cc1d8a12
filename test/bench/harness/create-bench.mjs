import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../../scripts/browser.mjs';
import { run } from '../../../scripts/run.mjs';
import { startFileServer } from '../../support/serve-files.mjs';
import { buildPage, buildStorybook } from './build.mjs';

const toPath = (place) => (String(place).startsWith('file:') ? fileURLToPath(place) : place);

function median(numbers) {
  if (!numbers.length || !numbers.every(Number.isFinite)) {
    throw new Error(`previewkit: a measurement must be made of numbers, not [${numbers}].`);
  }
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function mainThreadTime(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
  const before = await read();
  await work();
  const after = await read();
  await session.detach();
  return after - before;
}

/** Resolves with a side's figure, or with the time waited once `seconds` have passed. */
function runWithPatience(side, seconds, row) {
  let timer;
  return new Promise((resolve, reject) => {
    const giveUp = () => {
      row.isLowerBound = true;
      resolve(seconds * 1000);
    };
    const start = () => {
      timer = seconds && setTimeout(giveUp, seconds * 1000);
    };
    Promise.resolve(side(start)).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

/** Starts the browser and the server, and returns what suites get. run.mjs describes it. */
export async function createBench({ scale, quick, only }) {
  const server = await startFileServer({
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  const browser = await launchChromium();
  const rows = [];
  const built = new Map();
  const pageErrors = [];
  let isPackageBuilt = false;

  const serveBuilt = (builder) => (place) => {
    const path = toPath(place);
    if (!built.has(path)) built.set(path, builder(path).then(server.add));
    return built.get(path);
  };

  async function measure(side) {
    const before = browser.contexts();
    try {
      const samples = [await side()].flat();
      if (pageErrors.length) throw pageErrors[0];
      return samples;
    } finally {
      pageErrors.length = 0;
      const opened = browser.contexts().filter((context) => !before.includes(context));
      await Promise.all(opened.map((context) => context.close()));
    }
  }

  const bench = {
    scale,
    quick,
    median,
    mainThreadTime,
    bundle: serveBuilt(buildPage),
    buildStorybook: serveBuilt(buildStorybook),
    serve: (dir) => server.add(toPath(dir)),

    buildPackage() {
      if (!isPackageBuilt) run('npm', ['run', '--silent', 'build']);
      isPackageBuilt = true;
    },

    async open(url, contextOptions) {
      const viewport = { width: 1280, height: 700 };
      const page = await (await browser.newContext({ viewport, ...contextOptions })).newPage();
      page.setDefaultTimeout(300_000);
      page.on('pageerror', (error) => pageErrors.push(error));
      await page.goto(url);
      return page;
    },

    async sample(count, take) {
      const wanted = quick ? Math.min(count, Math.max(3, Math.ceil(count / 3))) : count;
      const results = [];
      for (let index = 0; index <= wanted; index++) results.push(await take(index));
      return results.slice(1);
    },

    async compare({
      ladle,
      storybook = ladle,
      ours,
      floor,
      needsPackage,
      slow,
      patience,
      rounds = 1,
      ...description
    }) {
      if (!description.work.toLowerCase().includes(only.toLowerCase())) return;
      console.error(`Measuring: ${description.work}`);
      const row = { ...description };
      rows.push(row);
      const sides = { ours };
      if (storybook && scale === 1 && !(quick && slow)) {
        sides.storybook = () => runWithPatience(storybook, patience, row);
      }
      if (floor) sides.floor = floor;
      const samples = { ours: [], storybook: [], floor: [] };
      try {
        if (needsPackage) bench.buildPackage();
        // The sides take turns, so that a change in the machine's speed falls on both.
        for (let left = quick ? 1 : rounds; left > 0; left--) {
          for (const [name, side] of Object.entries(sides)) {
            samples[name].push(...(await measure(side)));
            row[name] = median(samples[name]);
          }
        }
      } catch (error) {
        console.error(error);
        row.error = error;
      }
    },
  };

  async function close() {
    await browser.close();
    server.close();
  }

  return { bench, rows, close };
}
