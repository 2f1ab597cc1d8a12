import { expect, test, vi } from 'vitest';
import { readPixels } from '../../support/pixels.ts';
import { $, boxOf, clickAt, markBoxes, menu, near, RED, show, WHITE } from './support.ts';

const IMAGE = '<canvas width="200" height="150"></canvas>';
const link = (inner) => `<p><a class="t" href="#shop">${inner}</a></p>`;
const CSS = 'p { margin: 100px; width: 260px; font: 16px/20px sans-serif }';

function around(...boxes) {
  const [x, y] = ['x', 'y'].map((key) => Math.min(...boxes.map((box) => box[key])));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return near({ x, y, width: right - x, height: bottom - y });
}

test.each([
  ['an image', IMAGE, ''],
  ['an image in a picture', `<picture>${IMAGE}</picture>`, ''],
  ['an image under display: contents', `<b style="display: contents">${IMAGE}</b>`, ''],
  ['an inline block', `<b style="display: inline-flex">${IMAGE}</b>`, ''],
  ['an image with no font size', IMAGE, 'p { font-size: 0 }'],
  ['an image in vertical text', IMAGE, 'p { writing-mode: vertical-rl }'],
])('the mark of a link takes in %s', async (_, inner, css) => {
  await show(link(inner), CSS + css, { menu: [] });
  expect(markBoxes()).toEqual([around(boxOf($('.t')), boxOf($('canvas')))]);
  const { x, y } = boxOf($('canvas'));
  await clickAt(x + 20, y + 20);
  expect(menu()).not.toBeNull();
  expect(location.hash).toBe('');
});

test('only the line with the image grows', async () => {
  await show(
    link(`A first line of some length ${IMAGE} and-then-a-last-line`.replaceAll('-', '_')),
    CSS,
  );
  const [first, second, third] = $('.t').getClientRects();
  expect(markBoxes()).toEqual([around(first), around(second, boxOf($('canvas'))), around(third)]);
});

test('a floating image has a box of its own, and a positioned one none', async () => {
  const tip = '<b style="position: absolute; top: 0">Tip</b>';
  await show(link(IMAGE + tip), `${CSS} canvas { float: left }`);
  expect(markBoxes()).toEqual([near(boxOf($('canvas')))]);
});

test('the grown line turns with its link', async () => {
  await show(link(IMAGE), `${CSS} p { rotate: 30deg }`);
  const { x, y, width, height } = boxOf($('canvas'));
  const pixels = await readPixels();
  expect(pixels.at(Math.round(x + width / 2), Math.round(y + height / 4))).toEqual(RED);
  expect(pixels.at(Math.round(x + 8), Math.round(y + 8))).toEqual(WHITE);
});

test.each([100, 620])('a link with an image at %d px is marked, and comes to rest', async (top) => {
  await show(link(IMAGE), `${CSS} p { margin-top: ${top}px }`);
  expect((await readPixels()).at(150, top + 20)).toEqual(RED);
  const request = vi.spyOn(window, 'requestAnimationFrame');
  const countFrames = async () => {
    request.mockClear();
    await new Promise((resolve) => setTimeout(resolve, 300));
    return request.mock.calls.length;
  };
  await expect.poll(countFrames).toBe(0);
  request.mockRestore();
});
