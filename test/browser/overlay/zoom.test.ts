import { drawSelectedElement } from 'previewkit/measure';
import { expect, test } from 'vitest';
import { readPixels } from '../../support/pixels.ts';
import { $, frames, near, RED, start } from '../highlight/support.ts';
import { getBandAt } from '../measure/support.ts';

const ZOOMED = 'zoom: 2; margin: 50px; width: 100px; height: 50px';
const SHOWN = { x: 100, y: 100, width: 200, height: 100 };

// By pixels, since WebKit 2.50 divides client rects by the zoom.
test.each([
  ['a zoomed element', `<div class="t" style="${ZOOMED}"></div>`],
  ['an element in one', `<div style="${ZOOMED}"><div class="t" style="height: 50px"></div></div>`],
  [
    'a shape in one',
    `<svg style="${ZOOMED}" viewBox="0 0 20 10"><rect class="t" style="width: 20px; height: 10px" fill="none"/></svg>`,
  ],
  [
    'a shape in one whose view box is offset',
    `<svg style="${ZOOMED}" viewBox="5 5 20 10"><rect class="t" x="5" y="5" style="width: 20px; height: 10px" fill="none"/></svg>`,
  ],
  [
    'an element under a zoomed root',
    '<style>html { zoom: 2 }</style><div class="t" style="margin: 50px; height: 50px"></div>',
  ],
])('a mark and a measure lie on %s', async (_, html) => {
  const { highlight } = start(html);
  await highlight();
  expect((await readPixels()).boundsOf(RED)).toEqual(near(SHOWN));
  drawSelectedElement($('.t'));
  await frames(2);
  const isContent = ([x, y]) => getBandAt(x, y) === 'content';
  const points = [
    [102, 102],
    [298, 198],
    [97, 102],
    [303, 198],
  ];
  expect(points.map(isContent)).toEqual([true, true, false, false]);
});
