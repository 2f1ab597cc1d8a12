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
  function time(step, layout, count, { times = 1, storybookSamples = 2, marked = true } = {}) {
    const measure = (side, samples) => async () => {
      const page = await open(side, layout, count);
      if (marked) await run(page, 'highlight');
      return bench.sample(samples, async () => {
        if (step === 'highlight') await run(page, 'reset');
        const spent = await bench.mainThreadTime(page, () => run(page, step, times));
        if (marked) await run(page, 'check');
        return spent / times;
      });
    };
    return {
      rounds: 5,
      storybook: measure('storybook', storybookSamples),
      ours: measure('ours', 15),
    };
  }

  await bench.compare({
    work: 'Highlight 1,000 rows of a scrolling list: main-thread time until painted',
    target: 10,
    ...time('highlight', 'list', 1000),
  });
  await bench.compare({
    work: 'Highlight 1,000 rows: each scroll step',
    target: 20,
    ...time('scroll', 'list', 1000, { times: 10 }),
  });
  await bench.compare({
    work: 'Highlight 1,000 rows: a lone scroll step, with the pause after it',
    ...time('scrollAndRest', 'list', 1000),
  });
  await bench.compare({
    work: 'Highlight off: the same lone step, which is what the page itself costs',
    ...time('scrollAndRest', 'list', 1000, { marked: false }),
    storybook: undefined,
  });
  await bench.compare({
    work: 'Highlight 1,000 rows: each added row',
    target: 10,
    ...time('add', 'list', 1000, { times: 10 }),
  });
  await bench.compare({
    work: 'Highlight 5,000 elements, 200 of them in view: each scroll step',
    target: 100,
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
