import { expect, test } from 'vitest';
import { nextPaint } from '../../support/pixels.ts';
import { $, expectMarksOn, markBoxes, marks, show } from './support.ts';

const host = (id, content, light = '') =>
  `<div id="${id}"><template shadowrootmode="open">${content}</template>${light}</div>`;
const inside = (id, selector = '.t') => $(`#${id}`).shadowRoot.querySelector(selector);
const TARGET = '<p class="t">Text</p>';

test('a plain selector matches in the document and in nested shadow roots', async () => {
  await show(TARGET + host('a', host('b', TARGET)));
  expectMarksOn($('.t'), inside('a', '#b').shadowRoot.querySelector('.t'));
});

test('>>> steps into one shadow root, and means nothing in a string', async () => {
  await show(`<p title=">>>">Text</p>${host('a', TARGET)}${host('b', TARGET)}`, '', {
    selectors: '#b >>> :host > .t, [title=">>>"]',
  });
  expectMarksOn($('p'), inside('b'));
});

test('follows a scroller and a change inside a shadow root, which also clip what is slotted', async () => {
  const scroller = '<div style="overflow: auto; height: 100px"><p></p><slot></slot></div>';
  await show(host('a', scroller, '<div class="t"></div><div style="height: 900px"></div>'));
  inside('a', 'p').textContent = 'Text';
  await nextPaint();
  expectMarksOn($('.t'));
  inside('a', 'div').scrollTop = 30;
  await nextPaint();
  expectMarksOn($('.t'));
  $('#a').style.marginTop = '300px';
  inside('a', 'div').scrollTop = 200;
  await nextPaint();
  expect(marks()).toEqual([]);
});

test('finds the roots of new hosts, of upgraded elements and of elements already in place', async () => {
  await show('<late-card></late-card><div id="plain"></div>');
  const fill = (element) => element.attachShadow({ mode: 'open' }).setHTMLUnsafe(TARGET);
  fill(document.body.appendChild(document.createElement('div')));
  await nextPaint();
  expect(marks()).toHaveLength(1);
  class LateCard extends HTMLElement {
    connectedCallback() {
      fill(this);
    }
  }
  customElements.define('late-card', LateCard);
  await nextPaint();
  expect(marks()).toHaveLength(2);
  fill($('#plain'));
  await expect.poll(marks).toHaveLength(3);
});

test('our own UI is never matched', async () => {
  await show(
    `<div data-previewkit>${TARGET}${host('a', TARGET)}</div><div id="page" class="t"></div>`,
    '',
    {
      selectors: ['div', 'p', 'button', '[popover]', '#a >>> p', '[data-previewkit] >>> *'],
      menu: [],
    },
  );
  expect(markBoxes()).toHaveLength(1);
  expectMarksOn($('#page'));
});
