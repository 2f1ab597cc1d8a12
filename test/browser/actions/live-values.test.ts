import { action, CLEAR_ID } from 'previewkit/actions';
import { expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { getElements } from '../../../addons/highlight/store/get-matches.ts';
import { parseSelector } from '../../../addons/highlight/store/parse-selector.ts';
import { spyOnConsole } from '../../support/console.ts';
import {
  attach,
  button,
  expectLines,
  getLines,
  getTab,
  getTree,
  line,
  startActions,
} from './start-actions.tsx';

async function sendToConsole(name) {
  await line(name).hover();
  await line(name).getByRole('button', { name: 'Send to console' }).click();
}

/** Returns a function that gives the elements that the addon has asked to highlight. */
function watchHighlight(channel) {
  let selectors = [];
  channel.on('storybook/highlight/add', (options) => ({ selectors } = options));
  channel.on('storybook/highlight/remove', () => selectors.splice(0));
  return () => selectors.flatMap((selector) => getElements(parseSelector(selector)));
}

async function countAlive(references) {
  await cdp().send('HeapProfiler.collectGarbage');
  return references.filter((reference) => reference.deref()).length;
}

/** Logs new objects, and returns weak references to them. */
const logObjects = (count, options) =>
  Array.from({ length: count }, (_, id) => {
    const value = { id };
    action('held', options)(value);
    return new WeakRef(value);
  });

test('load more reads the next part as it is now, and says so', async () => {
  await startActions({ expandLevel: 1 });
  const list = Array.from({ length: 102 }, (_, i) => i);
  action('list')(list);
  list.splice(99, 3, 'changed', 'new', 'newer', 'newest');
  await expect.poll(() => getLines().at(-1)).toMatch(/^Load more 2 items cut.*live read/);
  getTree().focus();
  await userEvent.keyboard('{End}{Enter}');
  await expect
    .poll(() => getLines().slice(-5))
    .toEqual([
      '99: 99',
      expect.stringMatching(/^Live read at /),
      '100: "new"',
      '101: "newer"',
      '102: "newest"',
    ]);
});

test('load more goes on past the depth, again and again', async () => {
  await startActions({ expandLevel: 20 });
  action('deep', { depth: 1 })({ a: { b: { c: { d: { e: 'end' } } } } });
  await button('Load more').click();
  await expect.element(line(/^d: /)).toBeVisible();
  await button('Load more').click();
  await expect.poll(() => getLines().at(-1)).toBe('e: "end"');
  expect(getLines().slice(0, 2)).toEqual(['deep({a: {…}})', 'a: {…}']);
});

test('load more reads the rest of a string, and of a Map', async () => {
  await startActions({ expandLevel: 1 });
  action('text')(`${'x'.repeat(2000)}\u2028the end`);
  await button('Load more').click();
  await expect.element(line(/^the end/)).toBeInTheDocument();
  await button('Clear').click();
  action('map')(new Map(Array.from({ length: 101 }, (_, i) => [`k${i}`, i])));
  await button('Load more').click();
  await expect.poll(() => getLines().at(-1)).toBe('"k100" => 100');
});

test('send to console prints the live arguments, or one live value', async () => {
  const log = spyOnConsole('log');
  await startActions({ expandLevel: 1 });
  const cart = { item: {} };
  action('100%c')(cart, 2);
  await sendToConsole(/^100%c/);
  await sendToConsole(/^0: /);
  await sendToConsole(/^1: /);
  await expect
    .poll(() => log.mock.calls)
    .toEqual([
      ['%s', '100%c', cart, 2],
      ['%s', '100%c › 0', cart],
      ['%s', '100%c › 1', 2],
    ]);
  expect(log.mock.calls[0][2]).toBe(cart);
  expect(log.mock.calls[1][2]).toBe(cart);
});

test('past the bound, a row says that its live value is gone, and prints its copy', async () => {
  const log = spyOnConsole('log');
  await startActions({ limit: 2000 });
  action('first', { depth: 1 })({ a: [1] });
  const references = logObjects(1200);
  await expect.poll(getTab).toBe('Actions 1201');
  await expect.poll(() => countAlive(references)).toBe(1000);
  getTree().focus();
  await userEvent.keyboard('{Home}{ArrowRight}{ArrowRight}{ArrowRight}{ArrowRight}{Enter}');
  await expect
    .poll(() => getLines()[2])
    .toBe('1 item cut. The preview no longer holds this value.');
  await sendToConsole(/^first/);
  await expect.element(page.getByRole('status')).toHaveTextContent('The live value is gone');
  expect(log.mock.calls).toEqual([['%s', 'first', { a: [] }]]);
});

test('the preview holds a value only while its row exists', async () => {
  const { channel } = await startActions();
  const references = logObjects(10, { limit: 3 });
  await expect.poll(() => countAlive(references)).toBe(3);
  await button('Pause').click();
  references.push(...logObjects(10, { limit: 3 }));
  await expect.poll(() => countAlive(references)).toBe(6);
  channel.emit(CLEAR_ID);
  await expect.poll(() => countAlive(references)).toBe(0);
});

test("hovering an element, or an event's row, highlights that element alone", async () => {
  const { channel } = await startActions();
  const getHighlighted = watchHighlight(channel);
  const list = attach(
    '<ul><li id="twin"></li><li id="twin"></li><li><svg><linearGradient/></svg></li></ul>',
  );
  const [first, second] = list.children;
  const shadow = first.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  shadow.innerHTML = '<b><b></b></b>';
  second.addEventListener('click', action('clicked'));
  second.click();
  action('pair')(shadow.firstChild, list.querySelector('linearGradient'));
  action('detached')(document.createElement('i'));

  await line('clicked').hover();
  await expect.poll(() => getHighlighted()[0]).toBe(second);
  list.prepend(document.createElement('li'));
  await expect.poll(() => getHighlighted()[0]).toBe(second);
  await page.getByText('<b>').hover();
  await expect.poll(getHighlighted).toEqual([shadow.firstChild]);
  await page.getByText('<linearGradient>').hover();
  await expect.poll(getHighlighted).toEqual([list.querySelector('linearGradient')]);
  await line('detached').hover();
  await expect.poll(getHighlighted).toEqual([]);
});

test('the highlight follows the keyboard, and goes with the pointer and with the row', async () => {
  const { channel } = await startActions();
  const getHighlighted = watchHighlight(channel);
  const element = attach('<p>Lamp</p>');
  action('shown')(element);
  await line('shown').hover();
  await expect.poll(getHighlighted).toEqual([element]);
  await page.getByRole('searchbox').hover();
  await expect.poll(getHighlighted).toEqual([]);
  getTree().focus();
  await userEvent.keyboard('{Home}');
  await expect.poll(getHighlighted).toEqual([element]);
  channel.emit(CLEAR_ID);
  await expectLines([]);
  await expect.poll(getHighlighted).toEqual([]);
});

test('a getter runs only when it is asked to, and shows what it returns or throws', async () => {
  await startActions();
  let runs = 0;
  action('got')({
    get total() {
      return { runs: ++runs };
    },
    get broken() {
      throw new Error('no stock');
    },
  });
  await line('got').click();
  for (const name of [/^total/, /^broken/]) {
    await line(name).click();
    if (name.test('total')) expect(runs).toBe(0);
    await button('Run getter').click();
    await expect.element(button('Run getter')).not.toBeInTheDocument();
  }
  await expect
    .poll(() => getLines().join('\n'))
    .toMatch(/Live read.*\n\s*value: \{runs: 1\}[\s\S]*threw: Error: no stock/);
});
