import { HIGHLIGHT_MENU_CLICK, REMOVE_HIGHLIGHT } from 'previewkit/highlight';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { nextPaint } from '../../support/pixels.ts';
import {
  $,
  boxOf,
  clickAt,
  clickOn,
  hoverAt,
  menu,
  overlay,
  record,
  rows,
  rowTexts,
  show,
} from './support.ts';

const NESTED = `<section class="t" style="width: 400px; height: 200px; padding: 100px">
  <div class="t" id="price"></div></section>`;
const FIX = { id: 'fix', title: 'Fix', clickable: true };

test('lists the elements under the pointer, smallest first, and shows the groups of one', async () => {
  const groups = [
    [{ id: 'a', title: 'Contrast', description: 'Too low' }, FIX],
    [{ id: 'b', title: 'Name' }],
  ];
  await show(NESTED, '', { menu: groups });
  await clickOn($('#price'));
  expect(rowTexts()).toEqual(['div#price.t', 'section.t']);
  await clickOn(rows()[1]);
  expect(rowTexts()).toEqual(['section.t', 'ContrastToo low', 'Fix', 'Name']);
  expect([...menu().querySelectorAll('[role="group"]')].map((g) => g.children.length)).toEqual([
    1, 2, 1,
  ]);
  await clickOn(rows()[0]);
  expect(rowTexts()).toEqual(['div#price.t', 'section.t']);
});

test('an empty menu lists the elements, and a click elsewhere closes it', async () => {
  await show(NESTED, '', { menu: [] });
  await clickAt(20, 20);
  expect(rowTexts()).toEqual(['section.t']);
  await clickAt(800, 20);
  expect(menu()).toBeNull();
});

test('an item shows only for its selectors, with its icons', async () => {
  const items = [
    { id: 'a', title: 'Section', selectors: ['section'], iconLeft: 'info', iconRight: 'shareAlt' },
    { id: 'b', title: 'Price', selectors: ['#price'] },
    { id: 'c', title: 'Nobody', selectors: [] },
  ];
  await show(NESTED, '', { selectors: ['section', '#price'], menu: items });
  await clickAt(20, 20);
  expect(rowTexts()).toEqual(['Section']);
  const icons = [...rows()[0].querySelectorAll('svg')];
  expect(icons.map((icon) => icon.dataset.icon)).toEqual(['info', 'shareAlt']);
});

test('clickable and clickEvent each emit their event, with details in page coordinates', async () => {
  const html = '<p class="t" lang="en" style="margin: 300px 20px 2000px">Hi</p>';
  const { channel } = await show(html, '', {
    menu: [FIX, { id: 'own', title: 'Own', clickEvent: 'shop/open' }, { id: 'no', title: 'No' }],
  });
  const [clicks, own] = [record(channel, HIGHLIGHT_MENU_CLICK), record(channel, 'shop/open')];
  scrollTo(0, 100);
  await nextPaint();
  for (const index of [2, 1, 0]) {
    await clickOn($('.t'));
    await clickOn(rows()[index]);
  }
  const attributes = { class: 't', lang: 'en', style: 'margin: 300px 20px 2000px' };
  const element = { localName: 'p', tagName: 'P', attributes, outerHTML: html };
  const details = { top: 300, left: 20, width: 100, height: 40, selectors: ['.t'], element };
  expect(clicks).toEqual([['test', 'fix', details]]);
  expect(own).toEqual([['own', details]]);
  expect(menu()).toBeNull();
});

test('markup in items, selectors and elements stays text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  await show(`<p class="t" title="${markup}" id="${markup}">&lt;img src=x></p>`, '', {
    id: markup,
    selectors: `[title="${markup}"]`,
    menu: [{ id: markup, title: markup, description: markup }],
  });
  await clickOn($('.t'));
  expect(menu().textContent).toBe(`p#${markup}.t "<img src=x>"${markup}${markup}`);
  expect(overlay().querySelector('img')).toBeNull();
});

test('flips and shifts to stay in the viewport', async () => {
  await show('<div class="t" style="position: fixed; right: 0; bottom: 0"></div>', '', {
    menu: [FIX],
  });
  await clickOn($('.t'));
  const { right, bottom } = menu().getBoundingClientRect();
  expect(right).toBe(innerWidth - 8);
  expect(bottom).toBe(innerHeight - 48);
});

test('a long menu scrolls, and End brings its last item into view', async () => {
  const items = Array.from({ length: 80 }, (_, index) => ({ id: `${index}`, title: `${index}` }));
  await show(NESTED, '', { selectors: '#price', menu: items });
  await clickOn($('#price'));
  await userEvent.keyboard('{End}');
  const { bottom } = menu().getBoundingClientRect();
  expect(bottom).toBeLessThan(innerHeight);
  expect(rows().at(-1).getBoundingClientRect().bottom).toBeLessThan(bottom);
});

test('follows its element, and closes when that leaves the view', async () => {
  await show(NESTED, 'body { height: 3000px }', { selectors: '#price', menu: [FIX] });
  await clickOn($('#price'));
  const before = boxOf(menu());
  scrollTo(0, 60);
  $('#price').style.marginLeft = '200px';
  await nextPaint();
  expect(boxOf(menu())).toEqual({ ...before, x: 200, y: before.y - 60 });
  scrollTo(0, 600);
  await nextPaint();
  expect(menu()).toBeNull();
});

test('follows the element that was chosen', async () => {
  await show(NESTED, '', { menu: [FIX] });
  await clickOn($('#price'));
  await clickOn(rows()[1]);
  const before = boxOf(menu());
  $('#price').remove();
  $('section').style.marginTop = '30px';
  await nextPaint();
  expect(boxOf(menu()).y).toBe(before.y + 30);
});

test('outlasts an element that shows only on hover', async () => {
  const css =
    'section { padding: 0 !important; height: 40px !important } section:not(:hover) div { opacity: 0 }';
  await show(NESTED, css, { selectors: '#price', menu: [FIX] });
  await hoverAt(50, 20);
  await nextPaint();
  await clickOn($('#price'));
  await hoverAt(50, boxOf(rows()[0]).y + 9);
  await nextPaint();
  expect(rowTexts()).toEqual(['Fix']);
});

test('stays open while its highlight is replaced, and closes when that is removed', async () => {
  const { channel, highlight } = await show(NESTED, '', { selectors: '#price', menu: [FIX] });
  await highlight({ id: 'other', selectors: 'section' });
  await clickOn($('#price'));
  await highlight({ selectors: '#price', menu: [{ ...FIX, title: 'Mend' }] });
  expect(rowTexts()).toEqual(['Mend']);
  channel.emit(REMOVE_HIGHLIGHT, 'test');
  await nextPaint();
  expect(menu()).toBeNull();
});
