import { expect, test } from 'vitest';
import { nextPaint } from '../../support/pixels.ts';
import { $, expectMarksOn, marks, show } from './support.ts';

test.each([
  'display: none',
  'visibility: hidden',
  'opacity: 0',
  'content-visibility: hidden',
  'scale: 0',
  'position: absolute; clip: rect(0 0 0 0)',
  'clip-path: inset(50%)',
  'backface-visibility: hidden; transform: rotateY(180deg)',
])('a mark goes and comes back with "%s" on an ancestor', async (css) => {
  await show('<div id="parent"><div class="t"></div></div>');
  $('#parent').style.cssText = css;
  await nextPaint();
  expect(marks()).toEqual([]);
  $('#parent').style.cssText = '';
  await nextPaint();
  expectMarksOn($('.t'));
});

test('a visible child of a hidden parent is marked', async () => {
  await show('<p style="visibility: hidden"><b class="t" style="visibility: visible">a</b></p>');
  expectMarksOn($('.t'));
});

test('the content of <details> is marked only while it is open', async () => {
  await show('<details><summary>Size</summary><div class="t"></div></details>');
  expect(marks()).toEqual([]);
  $('details').open = true;
  await nextPaint();
  expectMarksOn($('.t'));
});

test('of a flipped card only the side in view is marked', async () => {
  await show(
    '<div id="card"><div class="t" id="front"></div><div class="t" id="back"></div></div>',
    `#card { transform-style: preserve-3d; transform: rotateY(180deg) }
     .t { backface-visibility: hidden } #back { transform: rotateY(180deg) }`,
  );
  expectMarksOn($('#back'));
});

test('an empty element still has its mark', async () => {
  await show('<p>Read <a class="t" href="#more"></a></p>');
  expectMarksOn($('.t'));
});

test('an element that lies wholly in a hole of a clip has no mark', async () => {
  await show(
    '<div id="ring"><div class="t" id="inside"></div><div class="t" id="rim"></div></div>',
    `#ring { position: relative; width: 300px; height: 200px;
      clip-path: path(evenodd, "M0 0H300V200H0ZM50 50H250V150H50Z") }
    .t { position: absolute } #inside { left: 100px; top: 80px }`,
  );
  expectMarksOn($('#rim'));
});
