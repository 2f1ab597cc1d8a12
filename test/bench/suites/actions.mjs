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

export default async function actions(bench) {
  async function openPair(side, manager = `${side}-manager.js`) {
    const preview = await bench.bundle(here(`${side}-preview.js`));
    const page = await bench.open(`${await bench.bundle(here(manager))}?preview=${preview}`);
    await page.waitForFunction(() => window.frames[0]?.workloads);
    return page;
  }

  /** Both sides of a row that times one workload from the call to its arrival. */
  function arrival({ workload, size, count = 1, samples, isComplete }) {
    const measure = (side) => async () => {
      const page = await openPair(side);
      await page.evaluate(`window.work = frames[0].workloads.${workload}(${size});
        window.isComplete = ${isComplete}; undefined`);
      return bench.sample(samples, () => page.evaluate(timeArrival, count));
    };
    return { storybook: measure('storybook'), ours: measure('our') };
  }

  await bench.compare({
    work: 'Action with a React click event beside a 2,000-row list: call to arrival',
    target: 15,
    ...arrival({
      workload: 'click',
      size: 2000 * bench.scale,
      samples: 41,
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
    work: '10,000 actions in one burst: until the last arrives, none lost',
    target: 5,
    ...arrival({
      workload: 'burst',
      size: 10_000 * bench.scale,
      count: 10_000 * bench.scale,
      samples: 5,
      isComplete: (moves) => moves.every((move, index) => move.index === index),
    }),
  });
}
