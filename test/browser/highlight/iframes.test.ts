import { HIGHLIGHT_MENU_CLICK, RESET_HIGHLIGHT, SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { readPixels } from '../../support/pixels.ts';
import { iframe, inner, loaded, PLACED } from '../overlay/iframe-support.ts';
import {
  $,
  clickAt,
  clickOn,
  focusedRow,
  frames,
  markBoxes,
  marks,
  menu,
  near,
  RED,
  record,
  rows,
  start,
} from './support.ts';

const BLUE = [0, 0, 255];
const MENU = { menu: [{ id: 'fix', title: 'Fix', clickable: true }] };
const BOX = '<div class="t"></div>';
const TALL = '<div style="height: 1000px"></div>';
const at = (x, y) => near({ x, y, width: 100, height: 40 });
const expectMarks = (...boxes) => expect.poll(markBoxes).toEqual(boxes);

async function show(html, css = '', options = {}) {
  const started = start(html, css);
  await loaded($('iframe'));
  await started.highlight(options);
  await frames(3);
  return started;
}

const painted = (style = '') =>
  `<div class="t" style="background: blue; margin: 30px; ${style}"></div>`;

test.each([
  [
    'has a border and padding',
    iframe(painted()),
    'iframe { border: 7px solid; padding: 9px 13px }',
  ],
  ['is scaled', iframe(painted()), 'iframe { scale: 0.5 1.5; padding: 10px }'],
  ['is zoomed', iframe(painted()), 'iframe { zoom: 1.5; padding: 10px }'],
  ['is turned, as the element is', iframe(painted('rotate: 20deg')), 'iframe { rotate: 25deg }'],
  ['is in another', iframe(iframe(painted(), 'style="margin: 40px 220px"')), ''],
  ['cuts it at its scrollbars', iframe(painted('width: 500px; height: 500px')), ''],
  ['cuts a fixed element', iframe(painted('position: fixed; left: -70px; top: -50px')), ''],
  ['is cut by a scroller', `<p>${iframe(painted())}</p>`, 'p { overflow: hidden; height: 110px }'],
  [
    'holds a shadow root',
    iframe(`<p><template shadowrootmode="open">${painted('height: 9px')}</template></p>`),
    '',
  ],
  [
    'holds a clipped element',
    iframe(
      `<svg height="0"><clipPath id="c"><rect width="30" height="20"/></clipPath></svg>${painted('clip-path: url(#c)')}`,
    ),
    '',
  ],
])('a mark covers what shows of an element in an iframe that %s', async (_, html, css) => {
  const { highlight } = start(html, `iframe { margin: 60px } ${css}`);
  await loaded($('iframe'));
  await frames(2);
  const shown = (await readPixels()).boundsOf(BLUE);
  await highlight();
  expect((await readPixels()).boundsOf(RED)).toEqual(near(shown, -0.5));
});

test('follows scrolling, changes and animations inside, and a silent move of the iframe', async () => {
  await show(iframe(`<div style="height: 50px"></div>${BOX}${TALL}`, PLACED));
  await expectMarks(at(100, 150));
  $('iframe').contentWindow.scrollTo(0, 30);
  await expectMarks(at(100, 120));
  inner('.t').style.marginLeft = '20px';
  await expectMarks(at(120, 120));
  await frames(3);
  inner('.t').animate({ translate: '15px' }, { duration: 100, fill: 'forwards' });
  await expectMarks(at(135, 120));
  await frames(3);
  document.adoptedStyleSheets.at(-1).cssRules[1].style.translate = '40px';
  await expectMarks(at(175, 120));
  $('iframe').contentWindow.scrollTo(0, 500);
  await expectMarks();
});

test.each(['visibility: hidden', 'display: none', 'opacity: 0'])(
  'nothing is marked in an iframe with %s',
  async (style) => {
    await show(iframe(BOX, PLACED));
    await expectMarks(at(100, 100));
    $('iframe').style.cssText += style;
    await expectMarks();
  },
);

test('follows an iframe that is added, navigated, reloaded, rewritten and removed', async () => {
  const { highlight } = start('');
  await highlight(MENU);
  const indented = (left) =>
    `<body style="margin: 0 ${left}px"><div class="t" style="width: 100px; height: 40px">`;
  document.body.setHTMLUnsafe(iframe(BOX, PLACED));
  await expectMarks(at(100, 100));
  const element = $('iframe');
  element.srcdoc = indented(10);
  await expectMarks(at(110, 100));
  inner('.t').remove();
  await expectMarks();
  element.contentWindow.location.reload();
  await expectMarks(at(110, 100));
  element.contentDocument.write(indented(20));
  element.contentDocument.close();
  await expectMarks(at(120, 100));
  await clickAt(150, 120);
  expect(focusedRow()).toBe('Fix');
  element.remove();
  await expectMarks();
  expect(menu()).toBeNull();
});

test('an iframe of another origin is left alone, also one that was ours before', async () => {
  const { channel } = await show(iframe(BOX, PLACED) + iframe(BOX, 'sandbox'), '', MENU);
  await expectMarks(at(100, 100));
  $('iframe').sandbox = '';
  $('iframe').srcdoc += ' ';
  await expectMarks();
  $('iframe').removeAttribute('sandbox');
  $('iframe').srcdoc += ' ';
  await expectMarks(at(100, 100));
  channel.emit(RESET_HIGHLIGHT);
  expect(marks()).toEqual([]);
});

test('`iframe >>> selector` matches only inside', async () => {
  await show(BOX + iframe(BOX, PLACED), '', { selectors: 'iframe >>> .t' });
  await expectMarks(at(100, 100));
});

test('a click inside opens the menu, and is kept from the iframe unless that is covered', async () => {
  const cover = '<p style="position: absolute; inset: 100px 0 0 170px; margin: 0"></p>';
  const { channel } = await show(iframe(BOX, PLACED) + cover, '', MENU);
  const chosen = record(channel, HIGHLIGHT_MENU_CLICK);
  const onClick = vi.fn();
  inner('body').addEventListener('click', onClick);
  await clickAt(185, 120);
  expect(menu()).toBeNull();
  await clickAt(120, 120);
  await clickOn(rows()[0]);
  expect(chosen).toMatchObject([['test', 'fix', { left: 100, top: 100, width: 100 }]]);
  expect(onClick).not.toHaveBeenCalled();
  await clickAt(120, 120);
  expect(menu()).not.toBeNull();
  await clickAt(105, 105 + 140);
  expect(menu()).toBeNull();
});

test('the menu key works inside, and Escape returns the focus there', async () => {
  await show(iframe('<button class="t">Save</button>', PLACED), '', MENU);
  inner('button').focus();
  await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  expect(focusedRow()).toBe('Fix');
  await userEvent.keyboard('{Escape}');
  expect(document.activeElement).toBe($('iframe'));
  expect(inner(':focus')).toBe(inner('button'));
});

test('SCROLL_INTO_VIEW scrolls the iframe and the page, and flashes the element', async () => {
  const { channel } = start(TALL + iframe(TALL + BOX, 'style="display: block; border: 0"'));
  await loaded($('iframe'));
  channel.emit(SCROLL_INTO_VIEW, '.t', { behavior: 'instant' });
  await expectMarks(at(0, innerHeight - 40));
});

test('no frame is requested while nothing changes, whatever moves in an unmarked iframe', async () => {
  const spinner =
    '<style>@keyframes grow { to { width: 9px } }</style><p style="width: 90px; animation: grow 1s infinite">o';
  await show(iframe(BOX + BOX + TALL + BOX, PLACED) + iframe(spinner) + TALL + iframe(BOX));
  await frames(5);
  expect(marks()).toHaveLength(2);
  const requests = vi.spyOn(window, 'requestAnimationFrame');
  onTestFinished(() => requests.mockRestore());
  await new Promise((resolve) => setTimeout(resolve, 450));
  expect(requests).not.toHaveBeenCalled();
});
