import { expect, test } from 'vitest';
import { readPixels } from '../../support/pixels.ts';
import { $, near, RED, show, WHITE } from './support.ts';

/**
 * Marks a green element in red, and compares what is painted of each: the browser's own clipping
 * of the element is the reference.
 */
async function expectClippedAlike(html, css) {
  const { stop } = await show(html, `.t { background: rgb(0 255 0) } ${css}`);
  const marked = await readPixels();
  stop();
  const plain = await readPixels();
  const expected = plain.boundsOf([0, 255, 0]);
  expect(marked.boundsOf(RED)).toEqual(expected && near(expected, -0.7));
  let [shown, wrong] = [0, 0];
  for (let x = 0; x < 400; x += 2) {
    for (let y = 0; y < 400; y += 2) {
      // A scaled scroller is resampled, so a pixel on an edge counts as what most of it is.
      const [before, after] = [plain.at(x, y), marked.at(x, y)];
      const isGreen = before[1] - before[0] > 127;
      const isRed = after[0] - after[1] > 127;
      shown += +isGreen;
      wrong += +(isGreen !== isRed);
    }
  }
  expect(wrong).toBeLessThanOrEqual(shown * 0.03);
}

const NESTED =
  '<div id="outer"><div id="box"><div id="mid"><div class="t"></div></div></div></div>';
const BASE = `#box { margin: 80px; width: 120px; height: 120px }
  .t { width: 200px; height: 200px; translate: -30px 40px }`;

test.each([
  '#box { overflow: hidden }',
  '#box { overflow: scroll; border: 7px solid; padding: 5px }',
  '#box { overflow: scroll; direction: rtl }',
  '#box { overflow-x: clip }',
  '#box { overflow: clip; overflow-clip-margin: 12px }',
  '#box { contain: paint }',
  '#box { overflow: hidden; border-radius: 50px; border: 6px solid }',
  '#box { overflow: hidden; border-radius: 50% } .t { translate: 0; width: 100%; height: 120px }',
  '#box { overflow: hidden; rotate: 25deg }',
  '#box { overflow: scroll; scale: 1.5 }',
  '#box { overflow: hidden; zoom: 1.5; border: 4px solid }',
  '#box { overflow: hidden } .t { rotate: 30deg }',
  '#box { overflow: hidden } .t { translate: -30px -30px }',
  '#box { overflow: hidden } #outer { overflow: hidden; width: 150px }',
  '#box { overflow: hidden } .t { position: absolute }',
  '#box { overflow: hidden; position: relative } .t { position: absolute }',
  '#box { overflow: hidden } #mid { position: relative } .t { position: absolute }',
  '#box { overflow: hidden; position: relative } .t { position: fixed }',
  '#box { overflow: hidden; will-change: transform } .t { position: fixed }',
  '#box { overflow: hidden } #mid { position: fixed }',
  '#box { overflow: hidden; display: contents } .t { margin: 50px }',
  '#box { clip-path: inset(10px calc(20% - 4px) round 20px) } .t { position: fixed }',
  '#box { clip-path: circle(40% at 40px 60%) }',
  '.t { clip-path: ellipse(50% 30%) }',
  '.t { clip-path: polygon(0 0, 100% 0, 50% 50%, 100% 100%, 0 100%) }',
  '.t { position: absolute; clip: rect(10px, auto, 90px, 20px) }',
  'body { overflow: hidden; height: 30px }',
  'html, body { overflow: hidden } body { height: 160px }',
  '#box { overflow: hidden; height: 0 }',
  '#box { overflow: hidden } .t { translate: 0 120px }',
])('is clipped as its element is under %s', (css) => expectClippedAlike(NESTED, BASE + css));

test('an SVG clips its shapes', () =>
  expectClippedAlike(
    '<svg width="100" height="100" viewBox="0 0 10 10"><rect class="t" x="5" y="5" fill="#0f0"/></svg>',
    '',
  ));

test('a row that is half scrolled out keeps its outline on the sides that are not cut', async () => {
  await show(
    '<div id="box"><div class="t" style="margin-top: 80px"></div></div>',
    '#box { margin: 50px; width: 100px; height: 100px; overflow: hidden }',
    { styles: { outline: '2px solid red' } },
  );
  expect((await readPixels()).boundsOf(RED)).toEqual({ x: 48, y: 128, width: 104, height: 22 });
});

test('an element that is cut on every side is outlined inside what shows of it', async () => {
  await show(NESTED, `${BASE} #box { overflow: hidden } .t { translate: -9px -9px }`, {
    styles: { outline: '2px solid red' },
  });
  const pixels = await readPixels();
  expect(pixels.boundsOf(RED)).toEqual({ x: 80, y: 80, width: 120, height: 120 });
  expect(pixels.at(140, 140)).toEqual(WHITE);
});

test.each([
  '#box { overflow: hidden; border-radius: 50% } .t { translate: -20px 0; height: 120px }',
  '#box { clip-path: polygon(50% 0, 100% 50%, 50% 100%, 0 50%) } .t { translate: 0 }',
])('an outline survives %s', async (css) => {
  await show(NESTED, BASE + css, { styles: { outline: '2px solid red' } });
  const pixels = await readPixels();
  expect(pixels.boundsOf(RED)).toEqual({ x: 80, y: 80, width: 120, height: 120 });
  expect([pixels.at(98, 98), pixels.at(80, 80)]).toContainEqual(RED);
});

test('a popover is not clipped by the element that it is written in', async () => {
  const { highlight } = await show(
    '<div style="overflow: hidden; height: 0; scale: 1"><div popover class="t"></div></div>',
    '.t { margin: 50px; padding: 0; border: 0 }',
  );
  $('.t').showPopover();
  await highlight();
  expect((await readPixels()).boundsOf(RED)).toEqual({ x: 50, y: 50, width: 100, height: 40 });
});
