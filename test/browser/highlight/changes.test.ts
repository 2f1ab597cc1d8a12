import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { nextPaint } from '../../support/pixels.ts';
import { $, boxOf, expectMarksOn, frames, hoverAt, markBoxes, marks, show } from './support.ts';

const PAGE = '<div id="above">Text</div><div class="t"></div>';
const lastSheet = () => document.adoptedStyleSheets.at(-1);

test.each([
  ['a new sibling', () => $('#above').append(document.createElement('hr'))],
  ['longer text', () => $('#above').firstChild.appendData(' and more'.repeat(99))],
  ['a class', () => $('#above').classList.add('big')],
  ['an attribute', () => $('#above').toggleAttribute('hidden')],
  ['an inline style', () => $('.t').style.setProperty('width', '33.5px')],
])('follows %s in the same frame', async (_, change) => {
  await show(PAGE, '.big { height: 90px }');
  const before = boxOf($('.t'));
  change();
  await nextPaint();
  expect(boxOf($('.t'))).not.toEqual(before);
  expectMarksOn($('.t'));
});

test.each([
  ['moves it', '#above { height: 21px }'],
  ['shrinks it', '.t { width: 97px }'],
  ['scales it about its centre', '.t { scale: 0.9 }'],
])('follows an inserted rule that %s, by the next frame', async (_, rule) => {
  await show(PAGE);
  lastSheet().insertRule(rule);
  await frames(2);
  expectMarksOn($('.t'));
});

test('follows an edited rule inside a scroller that hides most of the element', async () => {
  await show(
    '<div style="overflow: hidden; height: 50px"><div class="t"></div></div>',
    '.t { margin-top: 40px }',
  );
  await frames(3);
  [...lastSheet().cssRules].at(-1).style.marginTop = '43px';
  await expect.poll(() => markBoxes()[0].y).toBe(43);
});

test('a rule that hides or shows an element without moving it is noticed', async () => {
  await show(PAGE);
  lastSheet().insertRule('.t { visibility: hidden }');
  await expect.poll(marks).toEqual([]);
  lastSheet().deleteRule(0);
  await expect.poll(marks).toHaveLength(1);
});

test('elements gain and lose their mark as they start and stop matching', async () => {
  await show(PAGE);
  const old = $('.t');
  $('#above').className = 't';
  await nextPaint();
  expectMarksOn($('#above'), old);
  old.remove();
  await nextPaint();
  expectMarksOn($('#above'));
});

test('selectors of state match as it changes, even with no event', async () => {
  await show('<input type="checkbox"><input id="name"><div class="t"></div>', '', {
    selectors: [':checked', 'input:focus', '.t[style*="color"]'],
  });
  $('#name').focus();
  $('.t').style.color = 'red';
  await nextPaint();
  expectMarksOn($('#name'), $('.t'));
  $('input').checked = true;
  await expect.poll(marks).toHaveLength(3);
});

test('follows a sibling that grows on hover', async () => {
  await hoverAt(500, 500);
  await show(PAGE, '#above:hover { height: 90px }');
  await hoverAt(5, 5);
  await expect.poll(() => markBoxes()[0].y).toBe(90);
  await hoverAt(500, 500);
});

test('follows a resize', async () => {
  await show('<div class="t" style="margin-left: 50%"></div>');
  const [width, height] = [innerWidth, innerHeight];
  onTestFinished(() => page.viewport(width, height));
  await page.viewport(600, 400);
  await expect.poll(() => markBoxes()[0].x).toBe(300);
});

test('follows an image that loads late', async () => {
  await show('<img style="display: block"><div class="t"></div>');
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="77"/>';
  $('img').src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await new Promise((resolve) => $('img').addEventListener('load', resolve));
  await nextPaint();
  expect(markBoxes()[0].y).toBe(77);
});

test('follows a font that arrives late', async () => {
  await show('<span class="t" style="font: 20px Late, serif">Linen shirt</span>');
  const before = boxOf($('.t'));
  const names = ['DejaVu Sans', 'Liberation Sans', 'Arial', 'Helvetica'];
  const font = new FontFace('Late', names.map((name) => `local("${name}")`).join(), {
    sizeAdjust: '200%',
  });
  document.fonts.add(await font.load());
  onTestFinished(() => void document.fonts.delete(font));
  await expect.poll(() => markBoxes()[0].width).toBeGreaterThan(before.width);
  expectMarksOn($('.t'));
});
