import axe from 'axe-core';
import { HIGHLIGHT_MENU_CLICK } from 'previewkit/highlight';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listenTo } from '../../../addons/overlay/listen-to.ts';
import { $, clickOn, focusedRow, menu, overlay, record, rowTexts, show } from './support.ts';

const PAGE = '<section class="t" style="width: 300px"><button class="t">Buy</button></section>';
const MENU = {
  menu: [
    [{ id: 'why', title: 'Why', description: '?', iconLeft: 'info' }],
    ['One', 'Two'].map((title) => ({ id: title, title, clickable: true })),
  ],
};
const MENU_KEY = '{Shift>}{F10}{/Shift}';
const BUY = 'button.t "Buy"';

async function press(keys) {
  await userEvent.keyboard(keys);
  return focusedRow();
}

test('is opened, walked and chosen from by keyboard, and gives the focus back', async () => {
  const { channel } = await show(PAGE, '', MENU);
  const clicks = record(channel, HIGHLIGHT_MENU_CLICK);
  $('button').focus();
  expect(await press(MENU_KEY)).toBe(BUY);
  expect(await press('{ArrowDown}')).toBe('section.t "Buy"');
  expect(await press('{ArrowDown}')).toBe(BUY);
  expect(await press('{ArrowRight}')).toBe('Why?');
  expect(await press('{ArrowLeft}')).toBe(BUY);
  expect(await press('{Enter}{End}')).toBe('Two');
  expect(await press('{Home}')).toBe(BUY);
  expect(await press('{ArrowUp}{ArrowUp}')).toBe('One');
  await press('{Enter}');
  expect(clicks.map(([, item]) => item)).toEqual(['One']);
  expect(document.activeElement).toBe($('button'));
});

test('a tab stop after the page lists elements that take no focus', async () => {
  await show('<p class="t">One</p><p class="t">Two</p><button>Last</button>', '', MENU);
  $('button').focus();
  expect(await press('{Tab}')).toBe('Highlighted elements');
  await press('{Enter}');
  expect(rowTexts()).toEqual(['p.t "One"', 'p.t "Two"']);
  expect(await press('{Escape}')).toBe('Highlighted elements');
  expect(menu()).toBeNull();
});

test('marks without a menu add no tab stop', async () => {
  await show(PAGE);
  expect(overlay().querySelector('button')).toBeNull();
});

test("the page's focus trap and Escape handler do not hear of the menu", async () => {
  await show(`<input>${PAGE}`, '', MENU);
  $('input').focus();
  const heard = [];
  const types = ['focusin', 'focusout', 'keydown', 'pointerdown'];
  onTestFinished(listenTo(document, types, ({ type }) => heard.push(type)));
  await clickOn($('button'));
  await press('{ArrowDown}{Enter}{Escape}');
  expect(heard).toEqual([]);
  expect(document.activeElement).toBe($('input'));
});

test.each([
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(22, 24, 29)'],
])('axe finds nothing in the %s menu', async (scheme, background) => {
  await show(PAGE, `html { color-scheme: ${scheme} }`, MENU);
  await clickOn($('button'));
  expect(getComputedStyle(menu()).backgroundColor).toBe(background);
  for (const keys of ['{Home}', '{Enter}', '{End}', '{Escape}']) {
    await press(keys);
    const { violations, passes } = await axe.run(overlay().host);
    expect(violations).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain('button-name');
  }
});
