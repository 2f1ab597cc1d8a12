import { action, CLEAR_ID, EVENT_ID } from 'previewkit/actions';
import { STORY_CHANGED } from 'previewkit/channel';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { spyOnConsole } from '../../support/console.ts';
import {
  button,
  expectLines,
  getLines,
  getTab,
  getTree,
  line,
  startActions,
} from './start-actions.tsx';

const logEach = (log, values) => {
  for (const value of values) log(value);
};

test('an empty panel says how to log an action', async () => {
  const { area } = await startActions();
  expect(area.textContent).toContain("action('clicked')");
});

test('a row has the name, the arguments as they were, the time and a count', async () => {
  await startActions();
  const cart = { items: 1 };
  const before = Date.now();
  logEach(action('saved'), [cart, cart, cart]);
  cart.items = 2;
  action('saved')(cart);
  action('other')(cart);
  await expectLines(['3 saved({items: 1})', 'saved({items: 2})', 'other({items: 2})']);
  expect(getTab()).toBe('Actions 5');
  const time = document.querySelector('time');
  expect(time.textContent).toMatch(/^\d\d:\d\d:\d\d\.\d{3}$/);
  expect(Date.parse(time.dateTime)).toBeGreaterThanOrEqual(before);
});

test('calls that may differ past a cut are not counted as identical', async () => {
  await startActions();
  logEach(action('cut', { depth: 0 }), [{ a: 1 }, { a: 2 }]);
  await expectLines(['cut({…})', 'cut({…})']);
});

test('calls with two elements that look alike are not counted as identical', async () => {
  await startActions();
  const [first, second] = [1, 2].map(() => document.createElement('li'));
  logEach(action('picked'), [first, first, second]);
  await expectLines(['2 picked(<li>)', 'picked(<li>)']);
});

test.each([
  ['an option', { limit: 3 }, {}],
  ['a parameter', {}, { limit: 3 }],
  ['an option, over a parameter', { limit: 3 }, { limit: 1 }],
])('limit as %s keeps the last rows, and the tab counts all', async (_, options, parameters) => {
  const { area } = await startActions(parameters);
  logEach(action('n', options), [1, 2, 3, 4, 5]);
  await expectLines(['n(3)', 'n(4)', 'n(5)']);
  expect(getTab()).toBe('Actions 5');
  expect(area.textContent).toContain('Last 3 of 5 calls');
});

test('clear resets the list and the tab, from the button and from the channel', async () => {
  const { channel } = await startActions();
  for (const clear of [() => button('Clear').click(), () => channel.emit(CLEAR_ID)]) {
    action('a')();
    await expectLines(['a()']);
    await clear();
    await expectLines([]);
    expect(getTab()).toBe('Actions');
  }
});

test("a story change clears, but not the new story's first call or rows that opt out", async () => {
  const { channel } = await startActions();
  action('old')();
  action('kept', { clearOnStoryChange: false })();
  channel.emit(STORY_CHANGED, 'next');
  action('mounted')();
  await expectLines(['kept()', 'mounted()']);
  expect(getTab()).toBe('Actions 2');
});

test('expandLevel opens that many levels, and the user can close them', async () => {
  await startActions({ expandLevel: 2 });
  action('deep')({ a: { b: { c: 1 } } });
  await expectLines(['deep({a: {b: {…}}})', 'a: {b: {c: 1}}', 'b: {c: 1}']);
  await line('deep').click();
  await expectLines(['deep({a: {b: {…}}})']);
});

test('a Map with an object for a key, and a text of several lines, open', async () => {
  await startActions({ expandLevel: 3 });
  action('open')(new Map([[{ id: 1 }, 'one\ntwo']]));
  await expect
    .poll(() => getLines().slice(1))
    .toEqual([
      '{id: 1} => "one\\ntwo"',
      'key: {id: 1}',
      'id: 1',
      'value: "one\\ntwo"',
      'one',
      'two',
    ]);
});

test('the filter goes by name or content, at any depth', async () => {
  await startActions();
  action('added')({ a: { b: { c: { sku: 'Lamp (red)' } } } });
  action('paid')(42);
  const added = 'added({a: {b: {…}}})';
  for (const [filter, lines] of [
    ['PAID', ['paid(42)']],
    ['lamp (', [added]],
    ['42', ['paid(42)']],
    ['sku: "Lamp', [added]],
    ['entries', []],
    ['', [added, 'paid(42)']],
  ]) {
    await page.getByRole('searchbox').fill(filter);
    await expectLines(lines);
  }
});

test('pause holds the rows still, and counts the calls that will show', async () => {
  const { area } = await startActions();
  const log = action('n', { limit: 2 });
  log(1);
  await button('Pause').click();
  logEach(log, [1, 2, 3]);
  await expect.poll(() => area.textContent).toContain('Paused, 2 calls waiting');
  expect([getLines(), getTab()]).toEqual([['n(1)'], 'Actions 4']);
  await button('Pause').click();
  await expectLines(['n(2)', 'n(3)']);
});

test('a repeat of a row that a pause holds is a call that waits', async () => {
  const { area } = await startActions();
  const log = action('n');
  log(1);
  await button('Pause').click();
  logEach(log, [1, 1, 2]);
  await expect.poll(() => area.textContent).toContain('Paused, 3 calls waiting');
});

test('export while paused has the rows in view and the calls that wait', async () => {
  const create = vi.spyOn(URL, 'createObjectURL');
  const save = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockReturnValue();
  onTestFinished(() => [create.mockRestore(), save.mockRestore()]);
  async function exportArgs() {
    create.mockClear();
    await button('Export').click();
    await expect.poll(() => create.mock.calls.length).toBe(1);
    return JSON.parse(await create.mock.calls[0][0].text()).actions.flatMap(({ args }) => args);
  }
  const { area } = await startActions();
  const log = action('n', { limit: 2 });
  await button('Pause').click();
  log(1);
  await expect.poll(() => area.textContent).toContain('1 call waiting');
  expect(area.textContent).not.toContain('No actions yet');
  expect(await exportArgs()).toEqual([1]);
  await button('Pause').click();
  await button('Pause').click();
  logEach(log, [2, 3]);
  expect(await exportArgs()).toEqual([1, 2, 3]);
});

test('a long URL, and a tag with many classes, open to their whole text', async () => {
  await startActions({ expandLevel: 1 });
  const url = new URL(`https://example.com/${'a'.repeat(260)}`);
  const className = 'inline-flex items-center gap-2 rounded-md text-sm';
  action('url')(url);
  action('tag')(Object.assign(document.createElement('a'), { className }));
  await expect.poll(() => getLines().slice(1, -2).join('')).toBe(url.href);
  expect(getLines().at(-1)).toBe(`<a.${className.replaceAll(' ', '.')}>`);
});

test('at 360 px no status or note is cut off, and no button covers a value', async () => {
  const { area } = await startActions({ expandLevel: 1 });
  area.style.width = '360px';
  function expectWhole(selector) {
    const element = area.querySelector(selector);
    const range = document.createRange();
    range.selectNodeContents(element);
    const [text, box] = [range, element.closest('.pka-line, .pka-bar')].map((each) =>
      each.getBoundingClientRect(),
    );
    expect(text.width).toBeGreaterThan(0);
    expect(element.scrollWidth).toBeLessThanOrEqual(element.clientWidth);
    expect(text.height).toBeLessThanOrEqual(box.height + 2);
  }
  action('list')(Array(300).fill(0));
  await button('Load more').click();
  await button('Pause').click();
  action('late')();
  await expect.poll(() => area.textContent).toMatch(/1 call waiting.*Live read/);
  expectWhole('.pka-summary');
  expectWhole('.pka-line-read .pka-content');
  getTree().scrollTop = 0;
  await expect.element(button('Newest')).toBeVisible();
  expect(button('Newest').element().getBoundingClientRect().bottom).toBeLessThanOrEqual(
    getTree().getBoundingClientRect().top,
  );
  await line(/^list/).hover();
  await line(/^list/).getByRole('button', { name: 'Copy value' }).click();
  await expect.element(page.getByRole('status')).not.toBeEmptyDOMElement();
  expectWhole('[role=status]');
});

test('copy gives JSON for data, a string as it is, and marks what was cut', async () => {
  const writeText = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  onTestFinished(() => writeText.mockRestore());
  await startActions({ expandLevel: 1 });
  const order = { note: 'a "b"', lines: [{ qty: 2 }, null], none: {} };
  action('order')(order);
  action('cut', { depth: 0 })([1, 2]);
  for (const name of [/^order/, /^note/, /^cut/]) {
    await line(name).hover();
    await line(name).getByRole('button', { name: 'Copy value' }).click();
  }
  expect(writeText.mock.calls.flat()).toEqual([
    JSON.stringify(order, null, 2),
    'a "b"',
    '[\n  /* 2 items cut */\n]',
  ]);
  await expect.element(page.getByRole('status')).toHaveTextContent('Copied');
});

test('Ctrl+C copies with Caps Lock and on a non-Latin layout, but not with Shift', async () => {
  const writeText = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  onTestFinished(() => writeText.mockRestore());
  await startActions();
  action('order')('lamp');
  await line(/^order/).click();
  const copies = (press) => {
    writeText.mockClear();
    const init = { code: 'KeyC', ctrlKey: true, bubbles: true, ...press };
    getTree().dispatchEvent(new KeyboardEvent('keydown', init));
    return writeText.mock.calls.length > 0;
  };
  const presses = [{ key: 'c' }, { key: 'C' }, { key: '\u0441' }, { key: 'C', shiftKey: true }];
  expect(presses.map(copies)).toEqual([true, true, true, false]);
});

test('markup in names, keys and values stays text', async () => {
  const { area } = await startActions({ expandLevel: 5 });
  const markup = '<img src="x" onerror="window.ran=1">';
  const named = Object.defineProperty(() => {}, 'name', { value: markup });
  action(markup)({ [markup]: markup }, named, Symbol(markup));
  await expect.poll(() => getLines()[0]).toContain(`${markup}(`);
  await page.getByRole('searchbox').fill(`${markup}!`);
  await expect.poll(() => area.textContent).toContain(`No action matches “${markup}!”`);
  await page.getByRole('searchbox').fill('');
  await expect.poll(() => getLines().length).toBe(5);
  expect([area.querySelector('img'), window.ran]).toEqual([null, undefined]);
});

test('malformed events cannot break the panel', async () => {
  const warn = spyOnConsole('warn');
  const { channel } = await startActions({ expandLevel: 'lots' });
  const ours = { version: 1, time: 1e300, options: { limit: 'x' } };
  for (const payload of [
    ...[undefined, null, 7, {}, { data: 'x' }],
    { ...ours, data: { name: 'a' }, snapshot: '{' },
    { ...ours, data: { name: 'b' }, snapshot: '{"kind":"array","entries":[[0,{"kind":"?"}]]}' },
    { data: { name: 'newer', args: 1 }, version: 2, snapshot: '?' },
    { data: { args: [1, 2] }, options: null },
  ]) {
    channel.emit(EVENT_ID, payload);
  }
  const placeholder = '([Unreadable: The event was malformed])';
  await expectLines([`a${placeholder}`, `b${placeholder}`, 'newer(1)', 'anonymous(1, 2)']);
  expect(warn).toHaveBeenCalledTimes(2);
});
