import { expect, test } from 'vitest';
import { nextPaint } from '../../support/pixels.ts';
import { $, boxOf, clickAt, clickOn, hoverAt, menu, rowTexts, show } from './support.ts';

const MENU = { menu: [] };
const CLOSE = '<button id="close">Close</button>';
const CSS = `.t { width: 600px; height: 400px } #host { display: block }
  .over { inset: 100px auto auto 100px; margin: 0; padding: 20px; background: white }`;
const card = (inner = '', attributes = '') => `<div class="t" ${attributes}>${inner}</div>`;
const over = (position) => `<div class="over" style="position: ${position}">${CLOSE}</div>`;
const inShadow = (html) =>
  `<div id="host"><template shadowrootmode="open">${html}</template></div>`;
const find = (selector) => $(selector) ?? $('#host')?.shadowRoot.querySelector(selector);
const DIALOG = `<dialog class="over">${CLOSE}</dialog>`;
const VEIL = '<div style="position: fixed; inset: 0; background: rgb(0 0 0 / 40%)"></div>';

function countClicks(element) {
  const seen = { clicks: 0 };
  element.addEventListener('click', () => seen.clicks++);
  return seen;
}

test.each([
  ['a modal dialog', card() + DIALOG],
  ['a modal dialog inside it', card(DIALOG)],
  ['a modal dialog in a shadow root', card() + inShadow(`<dialog>${CLOSE}</dialog>`)],
  ['a modal made of divs', card('', 'inert') + VEIL + over('fixed')],
  ['a backdrop and a panel', card() + VEIL + over('fixed')],
  ['a popover', `<div class="over" popover="manual">${CLOSE}</div>${card()}`],
  ['a dropdown', over('absolute') + card()],
  ['a dropdown, in a shadow root', over('absolute') + inShadow(card('', 'style="height: 400px"'))],
  [
    'a dropdown, without pointer events',
    over('absolute') + card('', 'style="pointer-events: none"'),
  ],
  ['a sticky header', `<div style="position: sticky; top: 99px">${CLOSE}</div>${card()}`],
])('a mark behind %s leaves it the click, and opens beside it', async (_, html) => {
  await show(html, CSS, MENU);
  find('dialog')?.showModal();
  $('body [popover]')?.showPopover();
  await nextPaint();
  const seen = countClicks(find('#close'));
  await clickOn(find('#close'));
  expect([seen.clicks, menu()]).toEqual([1, null]);
  await clickAt(400, 50);
  expect(menu()).not.toBeNull();
});

test('a mark in a modal dialog leaves the click to a later dialog', async () => {
  await show(`${DIALOG}<dialog id="first" style="margin: 0">${card()}</dialog>`, CSS, MENU);
  $('#first').showModal();
  $('dialog').showModal();
  await nextPaint();
  const seen = countClicks($('#close'));
  await clickOn($('#close'));
  expect([seen.clicks, menu()]).toEqual([1, null]);
});

test('a marked cover lists itself and what is under it', async () => {
  await show(over('absolute') + card(), CSS, { ...MENU, selectors: '.t, #close' });
  await clickOn($('#close'));
  expect(rowTexts()).toEqual([expect.stringContaining('close'), expect.stringContaining('div')]);
});

test.each([
  ['its own child', card(over('absolute'))],
  ['a stretched link', `${card()}<a href="#more">More</a>`],
  ['what lies under it', over('absolute') + card('', 'style="position: relative" inert')],
])('%s does not cover a mark', async (_, html) => {
  await show(html, `${CSS} a::after { content: ""; position: absolute; inset: 0 }`, MENU);
  await clickAt(130, 130);
  expect(menu()).not.toBeNull();
});

test('the hit area of a small element reaches over its neighbour', async () => {
  await show('<div class="t" style="height: 4px"></div><p style="margin: 0">Text</p>', '', MENU);
  await clickAt(20, 12);
  expect(menu()).not.toBeNull();
});

test("a frame's rim gives way to a cover, and comes back", async () => {
  const css = `${CSS} .over { top: 0; padding: 0 } .t { display: block }`;
  await show(`${over('absolute')}<iframe class="t" title="Map"></iframe>`, css, MENU);
  const seen = countClicks($('#close'));
  await hoverAt(110, 8);
  await clickAt(112, 8);
  expect([seen.clicks, menu()]).toEqual([1, null]);
  await hoverAt(700, 8);
  await clickAt(400, 8);
  expect(menu()).not.toBeNull();
});

const scroller = (attributes) => `<div id="list" ${attributes}><div id="tall"></div></div>`;

test.each([
  ['a marked scroller', scroller('class="t"'), '', (box) => [box.width - 9, 150]],
  ['a scroller in a mark', card(scroller('')), '', (box) => [box.width - 9, 150]],
  ['a right-to-left scroller', scroller('class="t" dir="rtl"'), '', () => [9, 150]],
  ['a wide scroller', scroller('class="t"'), '#tall { width: 900px }', (b) => [150, b.height - 9]],
  ['a scaled scroller', scroller('class="t"'), '#list { zoom: 2 }', (b) => [b.width - 14, 300]],
])('the scrollbar of %s opens no menu', async (_, html, css, getPoint) => {
  const list = '#list { width: 200px; height: 200px; overflow: auto; border: 4px solid }';
  await show(html, `${CSS} ${list} #tall { height: 2000px } ${css}`, MENU);
  await clickAt(...getPoint(boxOf($('#list'))));
  expect(menu()).toBeNull();
  await clickAt(100, 100);
  expect(menu()).not.toBeNull();
});

test("the page's scrollbar opens no menu", async () => {
  await show(card(), '.t { width: 3000px; height: 3000px }', MENU);
  await clickAt(innerWidth - 5, 40);
  expect(menu()).toBeNull();
});
