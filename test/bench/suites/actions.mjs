const here = (file) => new URL(`actions/${file}`, import.meta.url);

/** Runs in the manager: the time from the first call until `count` actions have arrived. */
async function timeArrival(count) {
  const EVENT_ID = 'storybook/actions/action-event';
  const arrived = [];
  const done = Promise.withResolvers();
  const listener = (payload) => arrived.push(payload) === count && done.resolve(performance.now());
  window.channel.on(EVENT_ID, listener);
  await new Promise((resolve) => setTimeout(resolve, 30));
  const start = window.work();
  const end = await done.promise;
  window.channel.off(EVENT_ID, listener);
  if (!window.isComplete(arrived.map(({ data }) => data.args))) {
    throw new Error('The actions arrived without their arguments.');
  }
  return end - start;
}

/** Runs in the manager: the time from the first call until `text` is painted on the panel. */
async function timeRow({ panel, text }) {
  const nextFrame = () =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const root = document.querySelector(panel);
  if (root.textContent.includes(text)) throw new Error('The panel was not empty.');
  await new Promise((resolve) => setTimeout(resolve, 100));
  const shown = Promise.withResolvers();
  const observer = new MutationObserver(() => root.textContent.includes(text) && shown.resolve());
  observer.observe(root, { childList: true, subtree: true, characterData: true });
  const start = window.work();
  await shown.promise;
  observer.disconnect();
  await nextFrame();
  return performance.now() - start;
}

export default async function actions(bench) {
  async function openPair(side, manager = `${side}-manager.js`) {
    const preview = await bench.bundle(here(`${side}-preview.js`));
    const page = await bench.open(`${await bench.bundle(here(manager))}?preview=${preview}`);
    await page.waitForFunction(() => window.frames[0]?.workloads);
    return page;
  }

  /** Both sides of a row that times one workload from the call to its arrival. */
  function arrival({ workload, size, count = 1, samples, isFirstUse, isComplete }) {
    const measure = (side) => async () => {
      const page = await openPair(side);
      await page.evaluate(`window.work = frames[0].workloads.${workload}(${size});
        window.isComplete = ${isComplete}; undefined`);
      const take = () => page.evaluate(timeArrival, count);
      if (!isFirstUse) return bench.sample(samples, take);
      const times = [];
      while (times.length < samples) times.push(await take());
      return times;
    };
    return { rounds: 5, storybook: measure('storybook'), ours: measure('our') };
  }

  /** Our panel, cleared before each sample. */
  async function timeOurRow(workload, text) {
    const page = await openPair('our', 'our-panel.js');
    await page.evaluate(`window.work = frames[0].workloads.${workload}; undefined`);
    return bench.sample(7, async () => {
      await page.getByRole('button', { name: 'Clear' }).click();
      await page.getByText('No actions yet').waitFor();
      return page.evaluate(timeRow, { panel: '[aria-label="Actions"]', text });
    });
  }

  /** Storybook's own panel in a built Storybook. It takes so long that one sample has to do. */
  async function timeStorybookRow(workload, text, onStart) {
    const url = await bench.buildStorybook(here('.storybook'));
    const page = await bench.open(`${url}?path=/story/benchmark--log`);
    await page.waitForFunction(() => window.frames[0]?.workloads);
    await page.getByRole('tab', { name: 'Actions', exact: true }).click();
    await page.getByRole('button', { name: 'Clear' }).waitFor();
    await page.evaluate(`window.work = frames[0].workloads.${workload}; undefined`);
    onStart();
    return page.evaluate(timeRow, { panel: '#storybook-panel-root', text });
  }

  await bench.compare({
    work: "A page's first 15 React clicks beside a 2,000-row list: call to arrival",
    target: 15,
    ...arrival({
      workload: 'click',
      size: 2000 * bench.scale,
      samples: 15,
      isFirstUse: true,
      isComplete: ([event]) => event.type === 'click' && event.clientX === 0,
    }),
  });

  await bench.compare({
    work: 'Action with an array of 100,000 objects: call to arrival',
    target: 100,
    ...arrival({
      workload: 'array',
      size: 100_000 * bench.scale,
      samples: 9,
      isComplete: ([products]) => products[3].name === 'Product 3',
    }),
  });

  await bench.compare({
    work: "A page's first three bursts of 10,000 actions: until the last arrives, none lost",
    target: 3.5,
    ...arrival({
      workload: 'burst',
      size: 10_000 * bench.scale,
      count: 10_000 * bench.scale,
      samples: 3,
      isFirstUse: true,
      isComplete: (moves) => moves.every((move, index) => move.index === index),
    }),
  });

  const calls = 10_000 * bench.scale;
  await bench.compare({
    work: '10,000 actions with limit: 10000, until the last row is on the panel',
    ours: () => timeOurRow(`burst(${calls}, { limit: ${calls} })`, `index: ${calls - 1},`),
  });

  // Last, because the machine is busy with Storybook's page for a while after it has closed.
  const array = `array(${100_000 * bench.scale})`;
  await bench.compare({
    work: 'Action with an array of 100,000 objects: until its row is on the panel',
    slow: true,
    patience: 120,
    // Storybook's row does not show the fields of the items.
    storybook: (onStart) => timeStorybookRow(array, 'loaded', onStart),
    ours: () => timeOurRow(array, 'Product 0'),
  });
}
