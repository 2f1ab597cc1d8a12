const MOVES = 10;

const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Runs in the page: whether the canvas has paint at a point near the top of the page. */
const hasPaintAt = ([x, y]) =>
  window.context.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data[3] > 0;

export default async function measure(bench) {
  async function open(side, height) {
    const url = await bench.bundle(new URL(`measure/${side}.js`, import.meta.url));
    const page = await bench.open(`${url}?height=${height * bench.scale}`, {
      deviceScaleFactor: 2,
    });
    await page.locator('#storybook-addon-measure').waitFor({ state: 'attached' });
    return page;
  }

  const timeMoves = (side, height) => async () => {
    const page = await open(side, height);
    const getPoint = (move) => [100 + (move % 4) * 315, 60 + (move % 5) * 100];
    let moves = 0;
    const samples = await bench.sample(9, async () => {
      const time = await bench.mainThreadTime(page, async () => {
        for (let i = 0; i < MOVES; i++) {
          await page.mouse.move(...getPoint(++moves));
          await page.evaluate(painted);
        }
      });
      // Each card has twelve sides and a size to label.
      if ((await page.evaluate('labels')) < moves * 13) throw new Error('A move was not drawn.');
      return time / MOVES;
    });
    if (!(await page.evaluate(hasPaintAt, getPoint(moves)))) throw new Error('Nothing is painted.');
    return samples;
  };

  for (const [height, target] of [
    [700, 1],
    [20_000, 6],
  ]) {
    await bench.compare({
      work: `Measure at pixel ratio 2, each move onto another element, ${height.toLocaleString('en')} px page`,
      target,
      rounds: 5,
      storybook: timeMoves('storybook', height),
      ours: timeMoves('ours', height),
    });
  }

  await bench.compare({
    work: 'Measure on, nothing changing: frames requested in a second',
    unit: 'frames',
    target: { max: 0 },
    async ours() {
      const page = await open('ours', 20_000);
      await page.mouse.move(100, 60);
      await page.waitForFunction('labels > 0');
      return page.evaluate(async () => {
        const wait = (time) => new Promise((done) => setTimeout(done, time));
        await wait(300);
        const request = window.requestAnimationFrame;
        let frames = 0;
        window.requestAnimationFrame = (callback) => {
          frames++;
          return request(callback);
        };
        await wait(1000);
        return frames;
      });
    },
  });
}
