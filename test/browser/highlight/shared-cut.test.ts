import { expect, test } from 'vitest';
import { nextPaint, readPixels } from '../../support/pixels.ts';
import { $, overlay, RED, show, WHITE } from './support.ts';

const list = (id) => `<div class="list" id="${id}">${'<div class="t"></div>'.repeat(30)}</div>`;
const CSS = `.list { position: absolute; top: 50px; height: 130px; overflow: auto; scrollbar-width: none }
  #a { left: 20px } #b { left: 140px; top: 70px }`;

async function scrollTo(top) {
  for (const each of document.querySelectorAll('.list')) each.scrollTop = top;
  await nextPaint();
}

/** The first and last rows of pixels that are red in one column. */
async function getRedSpan(x) {
  const pixels = await readPixels();
  const rows = Array.from({ length: 300 }, (_, y) => y);
  const red = rows.filter((y) => `${pixels.at(x, y)}` === `${RED}`);
  return [red[0], red.at(-1)];
}

test('the rows of one scroller are cut at its edges, and a scroll rewrites no cut', async () => {
  await show(list('a'), CSS);
  await scrollTo(5);
  const getCuts = () =>
    [...overlay().querySelectorAll('[style]')]
      .map(({ style }) => style.clip + style.clipPath)
      .join('');
  const cuts = getCuts();
  expect(cuts).toContain('rect(50px');
  for (const top of [17, 55, 301]) {
    await scrollTo(top);
    expect(await getRedSpan(60)).toEqual([50, 179]);
    expect(getCuts()).toBe(cuts);
  }
});

test('the rows of two scrollers are each cut at their own edges', async () => {
  await show(list('a') + list('b'), CSS);
  await scrollTo(17);
  expect([await getRedSpan(60), await getRedSpan(180)]).toEqual([
    [50, 179],
    [70, 199],
  ]);
});

test.each([
  ['above', 0, 39],
  ['across', 30, 69],
  ['below', 220, 259],
])('a mark %s the edge of a scroller that it is not in stays whole', async (_, top, bottom) => {
  await show(
    `${list('a')}<div class="t" style="position: fixed; left: 140px; top: ${top}px"></div>`,
    CSS,
  );
  await scrollTo(17);
  expect([await getRedSpan(60), await getRedSpan(180)]).toEqual([
    [50, 179],
    [top, bottom],
  ]);
});

test('a row that only touches an edge keeps its outline, and one that is cut loses it', async () => {
  await show(list('a'), CSS, { styles: { outline: '2px solid rgb(255 0 0)' } });
  const atTop = await readPixels();
  expect([atTop.at(60, 49), atTop.at(19, 179), atTop.at(19, 181)]).toEqual([RED, RED, WHITE]);
  $('#a').scrollTop = 17;
  await nextPaint();
  const scrolled = await readPixels();
  expect([scrolled.at(19, 49), scrolled.at(19, 51)]).toEqual([WHITE, RED]);
});
