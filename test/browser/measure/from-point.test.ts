import { deepElementFromPoint } from 'previewkit/measure';
import { expect, test } from 'vitest';
import { get, show } from './support.ts';

const box = (size: number, more = '') => `display:block;width:${size}px;height:${size}px;${more}`;
const OVER = 'position:absolute;left:0;top:0;';
const NONE = 'pointer-events:none;';

test.for([
  ['a disabled control', `<button id="a" disabled style="${box(50)}"></button>`],
  ['pointer-events: none', `<div style="${box(90)}"><i id="a" style="${box(50, NONE)}"></i></div>`],
  [
    'inherited pointer-events',
    `<div style="${box(90, NONE)}"><i id="a" style="${box(50)}"></i></div>`,
  ],
  ['an inert element', `<div inert><i id="a" style="${box(50)}"></i></div>`],
  [
    'an icon over a field',
    `<input style="${box(90)}"><i id="a" style="${box(30, OVER + NONE)}"></i>`,
  ],
  [
    'a tooltip that hangs out of its parent',
    `<p style="${box(20, 'margin:0')}"></p><div><div><i id="a" style="${box(90, OVER + NONE)}">Tip</i></div></div>`,
  ],
  [
    'an SVG icon, not its shapes',
    `<svg id="a" style="${box(50, NONE)}"><rect width="40" height="40"/></svg>`,
  ],
  [
    'what a see-through layer covers',
    `<i id="a" style="${box(50)}"></i><i style="${box(600, OVER + NONE)}"></i>`,
  ],
  [
    'what covers an unclickable element',
    `<i style="${box(30, OVER + NONE)}"></i><i id="a" style="${box(90, `${OVER}z-index:2`)}"></i>`,
  ],
  [
    'the parent of a hidden one',
    `<div id="a" style="${box(90)}"><i style="${box(50, `${NONE}opacity:0`)}"></i></div>`,
  ],
  [
    'what is beside a clipped one',
    `<div id="a" style="${box(90)}"><div style="${box(5, 'overflow:hidden')}"><i style="${box(50, NONE)}"></i></div></div>`,
  ],
  [
    'a host over its slotted text',
    `<div id="a" style="${box(90, 'font-size:30px')}"><template shadowrootmode="open"></template>Text</div>`,
  ],
])('finds %s', ([, html]) => {
  const expected = show(html);
  expect(deepElementFromPoint(10, 10)).toBe(expected);
});

test('goes into nested shadow roots, and out again through slots', () => {
  const host =
    show(`<div id="a"><template shadowrootmode="open"><div><template shadowrootmode="open">
    <b style="${box(20)}"></b><u style="${box(20, NONE)}"></u><slot></slot></template><slot></slot></div></template>
    <i style="${box(20)}"></i></div>`);
  expect([10, 30, 50].map((y) => deepElementFromPoint(10, y).localName)).toEqual(['b', 'u', 'i']);
  expect(deepElementFromPoint(10, 50).parentNode).toBe(host);
});

test('finds an unclickable row deep in a long list', () => {
  const list = show(`<div id="a">${`<i style="${box(20, NONE)}"></i>`.repeat(5000)}</div>`);
  scrollTo(0, 60_000);
  expect(deepElementFromPoint(10, 110)).toBe(list.children[3005]);
});

test('a modal dialog hides what is behind it', () => {
  show(
    `<i style="${box(30, `${OVER + NONE}z-index:9`)}"></i><dialog id="a" style="${box(90, 'margin:0')}">`,
  ).showModal();
  expect(deepElementFromPoint(10, 10)).toBe(get('a'));
});

test('finds nothing outside the viewport, or on our own UI', () => {
  show(`<div data-previewkit="dock"><i style="${box(50)}"></i></div>`);
  expect(
    [
      [10, 10],
      [-5, 10],
      [Number.NaN, 0],
    ].map(([x, y]) => deepElementFromPoint(x, y)),
  ).toEqual([null, null, null]);
});
