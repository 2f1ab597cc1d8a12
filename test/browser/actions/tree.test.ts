import axe from 'axe-core';
import { action } from 'previewkit/actions';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  attach,
  button,
  expectLines,
  getActiveLine,
  getLines,
  getLinesInView,
  getTab,
  getTree,
  line,
  startActions,
} from './start-actions.tsx';

function logRange(from, to, limit) {
  const log = action('n', { limit });
  for (let n = from; n < to; n++) log(n);
}

const expectLast = (text) => expect.poll(() => getTree() && getLinesInView().at(-1)).toBe(text);

test('follows the newest row until the user scrolls away, and again from the end', async () => {
  await startActions();
  logRange(0, 100, 100);
  await expectLast('n(99)');
  getTree().scrollTop = 50 * 24;
  // With no wait for the scroll event, as in a steady stream of calls.
  logRange(100, 120, 100);
  await expect.poll(getTab).toBe('Actions 120');
  expect(getLinesInView()[0]).toBe('n(50)');
  await button('Newest').click();
  logRange(120, 130, 100);
  await expectLast('n(129)');
});

test('keeps its place through being hidden, and follows through being resized', async () => {
  const { area } = await startActions();
  logRange(0, 100, 200);
  await expectLast('n(99)');
  area.style.height = '200px';
  await expectLast('n(99)');
  getTree().scrollTop = 30 * 24;
  await expect.poll(() => getLinesInView()[0]).toBe('n(30)');
  area.style.display = 'none';
  logRange(100, 210, 200);
  await expect.poll(getTab).toBe('Actions 210');
  area.style.display = 'grid';
  await expect.poll(() => getLinesInView()[0]).toBe('n(30)');
});

test('opening the last row shows its entries and keeps the row in view', async () => {
  await startActions();
  logRange(0, 40, 50);
  action('long')(Array(50).fill(0));
  await line('long').click();
  await expect
    .poll(() => getLinesInView().slice(0, 2))
    .toEqual([expect.stringMatching(/^long/), '0: 0']);
});

test('a burst of 10,000 calls with limit: 10000 keeps all, and renders a screenful', async () => {
  await startActions();
  logRange(0, 10_000, 10_000);
  await expectLast('n(9999)');
  expect(getTab()).toBe('Actions 10000');
  expect(getLines().length).toBeLessThan(40);
  await expect.element(line('n(9999)')).toHaveAttribute('aria-posinset', '10000');
  getTree().focus();
  await userEvent.keyboard('{Home}');
  await expect.poll(() => getLinesInView()[0]).toBe('n(0)');
});

test('the tree works by keyboard', async () => {
  await startActions();
  action('first')(1);
  action('cart')({ item: { sku: 'a' }, qty: 2 });
  await expectLines(['first(1)', 'cart({item: {sku: "a"}, qty: 2})']);
  button('Clear').element().focus();
  for (const [keys, active, count] of [
    ['{Tab}', /^cart/, 2],
    ['{ArrowRight}', /^cart/, 4],
    ['{ArrowRight}', /^item/, 4],
    ['{Enter}', /^item/, 5],
    ['{ArrowDown}', /^sku/, 5],
    ['{ArrowLeft}', /^item/, 5],
    [' ', /^item/, 4],
    ['{End}', /^qty/, 4],
    ['{ArrowLeft}{ArrowLeft}', /^cart/, 2],
    ['{PageUp}', /^first/, 2],
    ['{ArrowUp}{ArrowRight}', /^first/, 2],
  ]) {
    await userEvent.keyboard(keys);
    expect([keys, getActiveLine(), getLines().length]).toEqual([
      keys,
      expect.stringMatching(active),
      count,
    ]);
  }
  await userEvent.keyboard('{Tab}');
  await expect.element(line('first').getByRole('button', { name: 'Copy value' })).toHaveFocus();
  await userEvent.keyboard('{ArrowDown}');
  expect([document.activeElement, getActiveLine()]).toEqual([
    getTree(),
    expect.stringMatching(/^cart/),
  ]);
});

test('the focus stays in the tree when the limit drops the active row', async () => {
  await startActions();
  logRange(0, 2, 2);
  await line('n(0)').click();
  logRange(2, 4, 2);
  await expectLines(['n(2)', 'n(3)']);
  await userEvent.keyboard('{ArrowUp}');
  expect(getActiveLine()).toBe('n(2)');
});

test('text selected elsewhere on the page does not stop a click from opening a row', async () => {
  await startActions();
  action('cart')({ qty: 2 });
  await expectLines(['cart({qty: 2})']);
  getSelection().selectAllChildren(attach('<p>Lamp</p>'));
  line('cart').element().click();
  await expectLines(['cart({qty: 2})', 'qty: 2']);
});

test.each(['light', 'dark'])('axe finds nothing in %s', async (scheme) => {
  const { area } = await startActions({ expandLevel: 1 }, scheme);
  const expectClean = async () => {
    const { violations } = await axe.run(area);
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  };
  await expectClean();
  logRange(0, 30, 50);
  const log = action('all');
  for (const _ of [1, 2]) log('a', 1, null, new Map(), document.body);
  action('given')(() => {});
  action('failed')({
    error: new Error('x'),
    get total() {
      return 1;
    },
  });
  action('cut', { depth: 0 })([1], [2]);
  await line(/^0: Array/).click();
  await line(/^1: Array/).click();
  await button('Load more').first().click();
  await expect.element(page.getByText('Live read', { exact: true })).toBeVisible();
  await expectClean();
  await userEvent.keyboard('{PageUp}{PageUp}');
  await button('Pause').click();
  await expectClean();
  await line(/^all|^2 all/).click();
  await expectClean();
});
