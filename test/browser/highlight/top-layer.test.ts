import { HIGHLIGHT_MENU_CLICK } from 'previewkit/highlight';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listenTo } from '../../../addons/overlay/listen-to.ts';
import { nextPaint, readPixels } from '../../support/pixels.ts';
import {
  $,
  boxOf,
  clickOn,
  focusedRow,
  frames,
  menu,
  near,
  RED,
  record,
  rows,
  show,
  start,
} from './support.ts';

const MENU = { menu: [{ id: 'fix', title: 'Fix', clickable: true }] };
const DIALOG = '<dialog><button id="ok">OK</button><div class="t"></div></dialog>';
const expectOnTop = async (element) =>
  expect((await readPixels()).boundsOf(RED)).toEqual(near(boxOf(element), -0.5));

test.each(['before', 'after'])(
  'works over a modal dialog opened %s the highlight',
  async (when) => {
    const { channel, highlight } = start(DIALOG);
    const clicks = record(channel, HIGHLIGHT_MENU_CLICK);
    if (when === 'after') await highlight(MENU);
    $('dialog').showModal();
    await (when === 'after' ? nextPaint() : highlight(MENU));
    await expectOnTop($('.t'));
    await clickOn($('.t'));
    await clickOn(rows()[0]);
    expect(clicks).toHaveLength(1);
    expect($('dialog').open).toBe(true);
    expect(document.activeElement).toBe($('#ok'));
  },
);

test('is above a modal dialog that opens with no toggle events, as in Safari before 26', async () => {
  onTestFinished(
    listenTo(window, ['beforetoggle', 'toggle'], (event) => {
      if (event.target === $('dialog')) event.stopImmediatePropagation();
    }),
  );
  await show(DIALOG);
  $('dialog').showModal();
  await nextPaint();
  await expectOnTop($('.t'));
});

test("Escape closes the menu and leaves the page's dialog, which is never changed", async () => {
  await show(DIALOG, '', MENU);
  $('dialog').showModal();
  await nextPaint();
  const before = document.body.outerHTML;
  await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  expect(focusedRow()).toBe('Fix');
  expect(document.body.outerHTML).toBe(before);
  await userEvent.keyboard('{Escape}');
  expect(menu()).toBeNull();
  expect($('dialog').open).toBe(true);
  expect(document.activeElement).toBe($('#ok'));
});

test('is above a popover, which a click in the menu does not dismiss', async () => {
  const { channel } = await show('<div popover><div class="t"></div></div>', '', MENU);
  const clicks = record(channel, HIGHLIGHT_MENU_CLICK);
  $('[popover]').showPopover();
  await nextPaint();
  await expectOnTop($('.t'));
  await clickOn($('.t'));
  await clickOn(rows()[0]);
  expect(clicks).toHaveLength(1);
  expect($('body [popover]').matches(':popover-open')).toBe(true);
});

test('is above a dialog that a new component opens in its shadow root', async () => {
  await show('<div></div>');
  const root = document.body
    .appendChild(document.createElement('div'))
    .attachShadow({ mode: 'open' });
  root.setHTMLUnsafe('<dialog><p class="t">Text</p></dialog>');
  root.querySelector('dialog').showModal();
  await nextPaint();
  await expectOnTop(root.querySelector('.t'));
});

test('the menu closes when the page opens a modal dialog over it', async () => {
  await show('<div class="t"></div><dialog><button>OK</button></dialog>', '', MENU);
  await clickOn($('.t'));
  $('dialog').showModal();
  await frames(2);
  expect(menu()).toBeNull();
  expect(document.activeElement).toBe($('button'));
});

test('a menu over a modal dialog outlasts a popover that opens meanwhile', async () => {
  await show(`${DIALOG}<p popover="manual">Saved</p>`, '', MENU);
  $('dialog').showModal();
  await nextPaint();
  await clickOn($('.t'));
  $('p').showPopover();
  await frames(2);
  expect(focusedRow()).toBe('Fix');
});
