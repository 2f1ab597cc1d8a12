import { expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { nextPaint } from '../../support/pixels.ts';
import { $, clickAt, clickOn, hoverAt, menu, show } from './support.ts';

const BUTTON = '<button class="t">Buy</button>';
const SCROLLER = `<div id="list" style="overflow: auto; height: 200px; width: 300px">
  <div class="t" style="height: 900px; width: auto"></div></div>`;

function listenToPage() {
  const heard = [];
  for (const type of ['pointerdown', 'mousedown', 'mouseup', 'click']) {
    $('.t').addEventListener(type, () => heard.push(type));
  }
  return heard;
}

test('without a menu the page gets the click and the hover', async () => {
  await show(BUTTON, '', { hoverStyles: { opacity: 0.5 } });
  const heard = listenToPage();
  await clickOn($('.t'));
  expect(heard).toEqual(['pointerdown', 'mousedown', 'mouseup', 'click']);
  expect($('.t').matches(':hover')).toBe(true);
  expect(menu()).toBeNull();
});

test("with a menu the click is the menu's, but a script or a key still presses the button", async () => {
  await show(BUTTON, '', { menu: [] });
  const heard = listenToPage();
  await clickOn($('.t'));
  expect(menu()).not.toBeNull();
  expect(heard).toEqual([]);
  await userEvent.keyboard('{Escape}');
  $('.t').click();
  $('.t').focus();
  await userEvent.keyboard('{Enter}');
  expect(heard).toEqual(['click', 'click']);
});

test.each([
  ['without a menu', undefined],
  ['with a menu', []],
])('the wheel scrolls under a mark %s', async (_, items) => {
  await show(SCROLLER, '', { menu: items });
  await hoverAt(50, 50);
  await commands.mouse('wheel', 0, 100);
  await expect.poll(() => $('#list').scrollTop).toBeGreaterThan(0);
});

test.each([
  '<button class="t" disabled>Buy</button>',
  '<div class="t" style="pointer-events: none"></div>',
  '<div class="t" inert></div>',
  '<select class="t"><option>Blue</option></select>',
])('the menu opens on %s', async (html) => {
  await show(html, '', { menu: [] });
  await clickOn($('.t'));
  expect(menu()).not.toBeNull();
});

test('the rim of a frame opens its menu, and the rest is left to the frame', async () => {
  await show('<iframe class="t" title="Map"></iframe>', '', { menu: [] });
  expect(document.elementFromPoint(50, 20)).toBe($('.t'));
  await clickAt(8, 20);
  expect(menu()).not.toBeNull();
});

test('a small element has a hit area of 28 px', async () => {
  await show('<div class="t" style="margin: 98px; width: 4px; height: 4px"></div>', '', {
    menu: [],
  });
  await clickAt(116, 100);
  expect(menu()).toBeNull();
  await clickAt(113, 87);
  expect(menu()).not.toBeNull();
});

test('the clipped part of a mark and the corner beside a rotated one take no click', async () => {
  await show(SCROLLER, '', { menu: [] });
  await clickAt(50, 205);
  expect(menu()).toBeNull();
  $('.t').style.cssText =
    'position: fixed; inset: 100px; width: 100px; height: 100px; rotate: 45deg';
  await nextPaint();
  await clickAt(102, 102);
  expect(menu()).toBeNull();
  await clickAt(150, 90);
  expect(menu()).not.toBeNull();
});
