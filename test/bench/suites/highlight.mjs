const here = (file) => new URL(`highlight/${file}`, import.meta.url);
const run = (page, ...call) => page.evaluate(([name, n]) => window.workloads[name](n), call);

export default async function highlight(bench) {
  async function open(side, layout, count) {
    const page = await bench.open(await bench.bundle(here(`${side}.js`)));
    await page.waitForFunction(() => window.workloads);
    await page.evaluate((args) => window.workloads.fill(...args), [layout, count * bench.scale]);
    return page;
  }

  /** Both sides of a row that times a step, with the page's own work. `times` are made in a row. */
  function time(step, layout, count, { times = 1, storybookSamples = 2 } = {}) {
    const measure = (side, samples) => async () => {
      const page = await open(side, layout, count);
      await run(page, 'highlight');
      return bench.sample(samples, async () => {
        const spent = await bench.mainThreadTime(page, () => run(page, step, times));
        await run(page, 'check');
        return spent / times;
      });
    };
    return {
      rounds: 5,
      storybook: measure('storybook', storybookSamples),
      ours: measure('ours', 15),
    };
  }

  /** Both sides of a row that times the last of some steps, each done once on a new page. */
  function timeFirst(...steps) {
    const measure = (side) => async () => {
      const page = await open(side, 'list', 1000);
      await run(page, 'rest');
      for (const step of steps.slice(0, -1)) await run(page, step);
      const spent = await bench.mainThreadTime(page, () => run(page, steps.at(-1)));
      await run(page, 'check');
      return spent;
    };
    return { rounds: 9, storybook: measure('storybook'), ours: measure('ours') };
  }

  await bench.compare({
    work: "A page's first highlight, 1,000 rows of a scrolling list: main-thread time with three frames",
    target: 6,
    ...timeFirst('highlight'),
  });
  await bench.compare({
    work: 'Then one scroll step and three frames',
    target: 8,
    ...timeFirst('highlight', 'scroll'),
  });
  await bench.compare({
    work: 'Then one added row and three frames',
    target: 10,
    ...timeFirst('highlight', 'scroll', 'add'),
  });
  await bench.compare({
    work: 'Warm: each step of a continuous scroll with 1,000 highlights',
    ...time('scroll', 'list', 1000, { times: 10 }),
  });
  await bench.compare({
    work: 'Warm: a lone scroll step, with the pause after it',
    ...time('scrollAndRest', 'list', 1000),
  });
  await bench.compare({
    work: 'Warm: each scroll step with 5,000 highlights, 200 of them in view',
    slow: true,
    ...time('scroll', 'grid', 5000, { times: 3, storybookSamples: 1 }),
  });
  await bench.compare({
    work: 'Highlight on, nothing changing: frames requested in a second',
    unit: 'frames',
    target: { max: 0 },
    async ours() {
      const page = await open('ours', 'list', 1000);
      await run(page, 'highlight');
      await run(page, 'check');
      return run(page, 'countIdleFrames');
    },
  });
}
