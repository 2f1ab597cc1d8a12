// @vitest-environment node
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { PixelDifference } from '../../../features/diff/compare/compare-pixels.ts';

const AS_CHROMIUM = { colorType: 2, filterType: 2 };

/** A picture whose rows all differ, with one byte changed at each of `edits`: `[x, y, channel]`. */
function draw(width, height, format, edits = []) {
  const png = new PNG({ width, height });
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      png.data.set([(x * 37 + y * 101) % 256, (y * 211) % 256, x, 255], (y * width + x) * 4);
  for (const [x, y, channel] of edits) png.data[(y * width + x) * 4 + channel] ^= 1;
  return PNG.sync.write(png, { ...format }).toString('base64');
}

/** The places at which the drawn difference is not transparent. */
function listMarked(difference) {
  const { width, height, data } = PNG.sync.read(difference.draw());
  return Array.from({ length: width * height }, (_, at) => at)
    .filter((at) => data[at * 4 + 3])
    .map(
      (at) => `${at % width},${Math.floor(at / width)} ${[...data.subarray(at * 4, at * 4 + 4)]}`,
    );
}

test.each([
  ['both as Chromium writes them', AS_CHROMIUM, AS_CHROMIUM],
  ['one with another filter', AS_CHROMIUM, { colorType: 2, filterType: 4 }],
  ['one with transparency', { colorType: 6 }, AS_CHROMIUM],
])('finds the least change of each colour, in pictures %s', (_name, base, head) => {
  const edits = [
    [0, 0, 0],
    [4, 3, 1],
    [8, 6, 2],
  ];
  const difference = new PixelDifference({ base: draw(9, 7, base), head: draw(9, 7, head, edits) });
  expect(difference.count).toBe(3);
  expect(listMarked(difference)).toEqual(edits.map(([x, y]) => `${x},${y} 230,0,122,255`));
});

test('what only one picture has differs', () => {
  const pictures = { base: draw(3, 2, AS_CHROMIUM), head: draw(2, 3, AS_CHROMIUM) };
  const difference = new PixelDifference(pictures);
  expect(difference.count).toBe(5);
  expect(listMarked(difference).map((each) => each.split(' ')[0])).toEqual(
    '2,0 2,1 0,2 1,2 2,2'.split(' '),
  );
});
