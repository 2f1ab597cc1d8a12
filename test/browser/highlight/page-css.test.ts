import { expect, test } from 'vitest';
import { readPixels } from '../../support/pixels.ts';
import { $, boxOf, clickOn, menu, RED, show, WHITE } from './support.ts';

const ONE = '<div class="t" style="margin: 50px"></div>';

test('no rule of the page restyles the overlay', async () => {
  await show(
    ONE,
    `html > :not(body, head), [popover], [data-mark], [data-box] {
      display: none !important; opacity: 0.2 !important; translate: 9px !important;
      background: blue !important; zoom: 2 !important; pointer-events: auto !important;
      filter: invert(1) !important; margin: 20px !important; clip-path: inset(50%) !important;
    }
    ::backdrop, [popover]::before { content: "" !important; position: fixed; inset: 0; background: blue !important }`,
  );
  const pixels = await readPixels();
  expect(pixels.boundsOf(RED)).toEqual({ x: 50, y: 50, width: 100, height: 40 });
  expect(pixels.at(300, 300)).toEqual(WHITE);
  expect(document.elementFromPoint(60, 60)).toBe($('.t'));
});

test('a gutter on the left of the page shifts neither a mark nor its menu', async () => {
  await show(ONE, 'html { scrollbar-gutter: stable both-edges } .t { translate: 200px }', {
    menu: [],
  });
  const { x } = boxOf($('.t'));
  expect((await readPixels()).boundsOf(RED).x).toBe(x);
  await clickOn($('.t'));
  expect(boxOf(menu()).x).toBe(x + 50 - 150);
});

test('the menu inherits nothing from the page, and keeps its place under zoom', async () => {
  await show(ONE, 'html { font: 40px serif; letter-spacing: 9px; --pk-bg: red; zoom: 2 }', {
    menu: [],
  });
  await clickOn($('.t'));
  expect(getComputedStyle(menu())).toMatchObject({
    fontSize: '13px',
    letterSpacing: 'normal',
    backgroundColor: 'rgb(255, 255, 255)',
  });
  expect(boxOf(menu())).toMatchObject({ x: 50, y: 188, width: 300 });
});
