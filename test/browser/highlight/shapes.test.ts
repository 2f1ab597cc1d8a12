import { expect, test } from 'vitest';
import { readPixels } from '../../support/pixels.ts';
import { $, expectMarksOn, markBoxes, marks, near, RED, show, toBox, WHITE } from './support.ts';

const BOX = '<div id="parent" style="padding: 150px; width: 100px"><div class="t"></div></div>';
const TEXT = '<p>Some <a class="t">words that <b>wrap</b> over more than one line</a> here</p>';
const NARROW = 'p { margin: 90px; width: 130px; font: 16px/30px sans-serif }';

test.each([
  '#parent { transform: translate(10.5px, 20px) scale(1.5) }',
  '#parent { zoom: 1.5 }',
  'html { zoom: 1.5 }',
  'html { transform: scale(0.5) }',
  'html { direction: rtl; overflow: scroll }',
  'html { scrollbar-gutter: stable both-edges }',
  '#parent { rotate: 45deg }',
  '#parent { rotate: 90deg; scale: -1 1 }',
  '#parent { rotate: 20deg } .t { transform: skewX(20deg) }',
  '#parent { perspective: 300px } .t { rotate: y 40deg }',
])('has the bounds of its element under %s', async (css) => {
  await show(BOX, css);
  expectMarksOn($('.t'));
});

test('a rotated element gets a rotated mark', async () => {
  await show(BOX, '.t { rotate: 45deg }');
  const pixels = await readPixels();
  expect([pixels.at(230, 200), pixels.at(170, 140)]).toEqual([RED, RED]);
  expect([pixels.at(230, 140), pixels.at(170, 200)]).toEqual([WHITE, WHITE]);
});

test('an outline keeps its width on a scaled element', async () => {
  await show(BOX, '.t { scale: 3 }', { styles: { outline: '2px solid red' } });
  expect((await readPixels()).boundsOf(RED)).toEqual({ x: 48, y: 108, width: 304, height: 124 });
});

test('a wrapped inline gets a mark for each line', async () => {
  await show(TEXT, NARROW);
  const lines = Map.groupBy($('.t').getClientRects(), ({ y }) => y);
  expect(lines.size).toBeGreaterThan(2);
  expect(markBoxes()).toEqual(
    [...lines.values()].map((parts) =>
      near({ ...toBox(parts[0]), width: parts.at(-1).right - parts[0].left }),
    ),
  );
});

test.each([20, 45])('the lines of an inline turn with it by %d degrees', async (angle) => {
  await show(TEXT.replace(/<\/?b>/g, ''), `${NARROW} p { rotate: ${angle}deg }`);
  const lines = [...$('.t').getClientRects()].map(toBox).toSorted((a, b) => a.y - b.y);
  expect(markBoxes()).toEqual(lines.map((line) => near(line, -0.5)));
  $('p').style.rotate = 'none';
  const { height } = $('.t').getClientRects()[0];
  for (const mark of marks()) expect(mark.offsetHeight).toBeCloseTo(height, -0.5);
});

test('an element with display: contents is marked around what it holds', async () => {
  await show('<div class="t" style="display: contents"><p style="margin: 20px">Text</p></div>');
  expectMarksOn($('p'));
});

test('an SVG shape is marked', async () => {
  await show(
    '<svg viewBox="0 0 99 50"><rect x="20" width="20" height="9" transform="rotate(9)"/></svg>',
    '',
    {
      selectors: 'rect',
    },
  );
  expectMarksOn($('rect'));
});

test('a small mark lies above a large one', async () => {
  const { highlight } = await show(BOX);
  await highlight({ id: 'large', selectors: '#parent', styles: { background: 'blue' } });
  expect((await readPixels()).at(160, 160)).toEqual(RED);
});
