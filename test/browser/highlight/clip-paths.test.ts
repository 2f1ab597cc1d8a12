import { beforeAll, expect, test } from 'vitest';
import { createClipReader } from '../../../addons/highlight/clip/create-clip-reader.ts';
import { getOwnShapes } from '../../../addons/highlight/clip/get-own-shapes.ts';
import { getBox } from '../../../addons/overlay/geometry/get-box.ts';
import { skipInWebKit } from '../../support/missing-features.ts';
import { BASE, expectPaintedAlike, NESTED } from './clip-support.ts';
import { $, clickAt, frames, menu, show, start } from './support.ts';

const RING = 'M0 0H200V160H0Z M100 30a50 50 0 1 1 -1 0Z';
const STAR = '50% 0, 80% 100%, 0 35%, 100% 35%, 20% 100%';
const BOXES = `#box { margin: 40px 50px 30px 60px; border: 12px solid #fff; padding: 10px 20px 5px 15px }`;
const INK = 'linear-gradient(#000, #000)';
const INK_IMAGE = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'><path id='a,(' d='M0 0H999V999H0'/></svg>`;

// A mask that loads between the two pictures of a test would make them differ.
const inkImage = Object.assign(new Image(), { src: INK_IMAGE });
beforeAll(() => inkImage.decode());

test.each([
  'path("M0 80C0 -60 200 220 200 20S120 200 60 150Q20 190 30 120T0 80Z")',
  'path("m20 20 60 10 10 60z l-40 90h70v-20z m100 0c40-40 90 40 40 60s-20 60-40 0q-30-20 0-40t0-20")',
  'path("M20 80A60 30 30 1 0 120 60A5 9 0 0 0 60 10a70 70 0 0 1 -40 70")',
  `path("${RING}")`,
  `path(evenodd, "${RING}")`,
  'path("M0 0H200V160H0Z M40 40V120H160V40Z M70 60H130V100H70Z")',
  'path("M0 0h30v30h-30z M170 130h30v30h-30z M150 -20l40 30l-60 20z")',
  `polygon(${STAR})`,
  `polygon(evenodd, ${STAR})`,
  'polygon(0 0, min(90%, 150px) 10%, clamp(10px, 100% - 20px, 300px) 100%, 0 max(50%, 20px))',
  'shape(from 10% 0, hline to 90%, vline by 50%, line by -30px 40%, hline by -50%, vline to center, close)',
  'shape(from left top, curve to right center with 50% -30px / 80% 90%, smooth to 20% 100% with 50% 120%)',
  'shape(from 0 50%, curve by 100px 0 with 50px -90px, smooth by 100px 0, vline to bottom, hline to x-start)',
  'shape(from 20px 20px, curve to 90% 90% with 90px 0 from start / 0 -90px from end, curve by -80% 0 with 50% 40% from origin)',
  'shape(from 20px 80px, arc to 120px 60px of 30% 20% large rotate 30deg, arc by -60px -50px of 45px cw)',
  'shape(evenodd from 0 0, hline to 100%, vline to 100%, hline to 0, close, move by 30px 30px, hline by 90px, vline by 70px)',
  'xywh(10px 20px 50% 60% round 20px)',
])('is cut by %s', (value) => expectPaintedAlike(NESTED, `${BASE} #box { clip-path: ${value} }`));

test.each([
  'clip-path: content-box',
  'clip-path: padding-box',
  'clip-path: border-box',
  `mask: ${INK} padding-box; border-radius: 50px`,
  'clip-path: margin-box',
  'clip-path: fill-box',
  'clip-path: view-box',
  'clip-path: circle() content-box',
  'clip-path: inset(10% round 30px) margin-box',
  `clip-path: polygon(${STAR}) padding-box`,
  `clip-path: path(evenodd, "${RING}") content-box`,
  `mask: ${INK}`,
  `mask: ${INK} content-box`,
  `mask: ${INK} content-box, ${INK} padding-box`,
  `mask: ${INK}; clip-path: circle(60%)`,
  `mask: url("${INK_IMAGE}") padding-box`,
])('is cut at the box of %s', (css) =>
  expectPaintedAlike(NESTED, `${BASE} ${BOXES} #box { ${css} } .t { translate: -85px -60px }`),
);

test.each([
  `.t { translate: 0; clip-path: path(evenodd, "${RING}") }`,
  `#box { clip-path: path(evenodd, "${RING}"); rotate: 25deg; scale: 1.3 }`,
  `#box { clip-path: path(evenodd, "${RING}"); zoom: 1.25 }`,
  `#box { clip-path: path(evenodd, "${RING}") } .t { rotate: 10deg }`,
  `#box { clip-path: path(evenodd, "${RING}") } #outer { overflow: hidden; width: 190px }`,
  `#box { clip-path: path(evenodd, "${RING}") } #outer { clip-path: polygon(evenodd, ${STAR}) }`,
  `#box { clip-path: path(evenodd, "${RING}") } #outer { clip-path: circle(90px) }`,
  `#box { mask: ${INK} } .t { position: fixed }`,
  `#box { display: contents; clip-path: circle(10px); mask: ${INK} }`,
])('is cut as its element is under %s', (css) => expectPaintedAlike(NESTED, BASE + css));

test.each([
  '#box { clip-path: path("M0 0H100") }',
  '#box { clip-path: inset(60%) }',
  `#box { clip-path: path(evenodd, "${RING}") } .t { clip-path: path("M150 130h40l-20 20l20 20h-40") }`,
])('nothing shows under %s', (css) => expectPaintedAlike(NESTED, BASE + css, { shows: false }));

test('a mask with no-clip cuts nothing', () => {
  start(NESTED, `${BASE} #box { mask: ${INK} no-clip }`);
  expect(createClipReader(new Map(), new Map())($('.t')).edges).toEqual([]);
});

test('a click in a hole opens no menu, and one where two parts overlap does', async () => {
  const path = 'M0 0H200V160H0Z M20 20V60H60V20Z M100 100H150V150H100Z';
  await show(NESTED, `${BASE} #box { clip-path: path("${path}") }`, { menu: [] });
  await clickAt(120, 120);
  await frames(3);
  expect(menu()).toBeNull();
  await clickAt(200, 200);
  await expect.poll(menu).not.toBeNull();
});

test('a path is flattened again when it changes, and not when the page scrolls', () => {
  start(NESTED, `${BASE} body { height: 3000px } #box { clip-path: path("${RING}") }`);
  const read = () => getOwnShapes($('#box'), getComputedStyle($('#box')), getBox($('#box')));
  const first = read();
  scrollTo(0, 33);
  expect(read()).toBe(first);
  $('#box').style.clipPath = `path(evenodd, "${RING}")`;
  expect(read()).not.toEqual(first);
});

test("an arc's single percentage radius is a share of the diagonal", (context) => {
  skipInWebKit(context, 'diagonalRadius');
  const shape = 'shape(from 20px 80px, line to 120px 60px, arc by -60px -50px of 25% cw)';
  return expectPaintedAlike(NESTED, `${BASE} #box { clip-path: ${shape} }`);
});
