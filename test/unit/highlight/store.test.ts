import { Channel } from 'previewkit/channel';
import {
  HIGHLIGHT,
  REMOVE_HIGHLIGHT,
  RESET_HIGHLIGHT,
  SCROLL_INTO_VIEW,
} from 'previewkit/highlight';
import { expect, test } from 'vitest';
import { startHighlights } from '../../../addons/highlight/start-highlights.ts';
import { createStore } from '../../../addons/highlight/store/create-store.ts';
import { getMatches } from '../../../addons/highlight/store/get-matches.ts';
import { spyOnConsole } from '../../support/console.ts';

function start() {
  const channel = new Channel();
  const store = createStore(channel);
  const add = (payload) => channel.emit(HIGHLIGHT, payload);
  return { channel, store, add, ids: () => store.list().map(({ id }) => id) };
}
const prepared = (disable) => ({ id: 'story', parameters: { highlight: { disable } } });

test('a replacement counts as the later, and an empty list of selectors removes', () => {
  const { add, ids } = start();
  for (const id of ['a', 'b', 'a']) add({ id, selectors: 'p' });
  expect(ids()).toEqual(['b', 'a']);
  add({ id: 'b', selectors: [] });
  expect(ids()).toEqual(['a']);
});

test('the same highlight without an id on every render is one highlight', () => {
  const { add, ids } = start();
  for (let render = 0; render < 3; render++) add({ selectors: ['p'] });
  add({ selectors: ['h1'] });
  expect(ids()).toHaveLength(2);
});

test('a disabled story has no highlights, and the next story does', () => {
  const { channel, add, ids } = start();
  add({ id: 'old', selectors: 'p' });
  channel.emit('storyPrepared', prepared(true));
  add({ id: 'own', selectors: 'p' });
  expect(ids()).toEqual([]);
  expect(createStore(channel).isDisabled()).toBe(true);
  channel.emit('storyPrepared', prepared(false));
  add({ id: 'next', selectors: 'p' });
  expect(ids()).toEqual(['next']);
});

test.each([
  [undefined, 'its options must be an object, but is undefined'],
  [{ id: 'a' }, 'selectors must be a string or an array of strings, but is undefined'],
  [{ id: 'a', selectors: [5] }, 'selectors[0] must be a string, but is 5'],
  [{ id: 'a', selectors: 'p[' }, '"p[" is not a valid selector'],
  [{ id: 'a', selectors: '' }, '"" is not a valid selector'],
  [{ id: 5, selectors: 'p' }, 'id must be a string, but is 5'],
])('%j is ignored with one warning, however often it comes', (payload, cause) => {
  const warn = spyOnConsole('warn');
  const { store, add } = start();
  add({ id: 'a', selectors: 'h1' });
  const before = store.list();
  add(payload);
  add(payload);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(cause));
  expect(store.list()).toEqual(before);
});

test.each([
  [{ priority: '1' }, 'priority must be a number'],
  [{ styles: 'color: red', hoverStyles: { color: {} } }, 'hoverStyles.color must be a string or'],
  [{ keyframes: {} }, 'keyframes must be a string'],
  [{ menu: {} }, 'menu must be an array'],
  [{ menu: [[{ id: 'a' }]] }, 'menu[0][0].title must be a string'],
  [{ menu: [{ title: 'A', iconLeft: 'constructor' }] }, 'menu[0].iconLeft must be one of'],
  [{ menu: Array(200).fill(Array(200).fill({ title: 'A' })) }, 'more than 10000 items'],
])('a faulty option is left out with one warning: %#', (options, cause) => {
  const warn = spyOnConsole('warn');
  const { add, ids } = start();
  add({ id: 'a', selectors: 'p', ...options });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(cause));
  expect(ids()).toEqual(['a']);
});

test.each(['setCurrentStory', 'updateGlobals', 'navigateUrl', RESET_HIGHLIGHT])(
  'a clickEvent may not be %s',
  (clickEvent) => {
    const warn = spyOnConsole('warn');
    const { store, add } = start();
    add({ selectors: 'p', menu: [{ id: 'a', title: 'A', clickEvent }] });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(`"${clickEvent}"`));
    expect(store.list()[0].menu[0][0].clickEvent).toBeUndefined();
  },
);

test('a list past its limit is refused by its length, and many faults are counted', () => {
  const warn = spyOnConsole('warn');
  const { add, ids } = start();
  add({ selectors: new Array(2 ** 32 - 1) });
  add({ selectors: Array(8).fill(0) });
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('selectors has more than 100000 entries')],
    [expect.stringMatching(/selectors\[4\] must be a string, but is 0; 3 more\.$/)],
  ]);
  expect(ids()).toEqual([]);
});

test('removing without an id warns, and removes nothing', () => {
  const warn = spyOnConsole('warn');
  const { channel, add, ids } = start();
  add({ id: 'a', selectors: 'p' });
  channel.emit(REMOVE_HIGHLIGHT, {});
  expect(warn).toHaveBeenCalledOnce();
  expect(ids()).toEqual(['a']);
});

test('matches are known without drawing, with the selectors that found them', () => {
  document.body.innerHTML = '<p id="a"></p><p></p>';
  const { store, add } = start();
  add({ id: 'all', selectors: 'p' });
  add({ id: 'one', selectors: '#a' });
  const found = [...getMatches(store.list()).values()];
  expect(found.map(({ highlight, selectors }) => [highlight.id, selectors])).toEqual([
    ['one', ['p', '#a']],
    ['all', ['p']],
  ]);
});

test('the addon runs in a DOM without layout, and leaves nothing', async () => {
  const [error, warn] = [spyOnConsole('error'), spyOnConsole('warn')];
  document.body.innerHTML = '<p>Text</p>';
  const channel = new Channel();
  const stop = startHighlights(channel);
  const keyframes = '@keyframes a { to { opacity: 0 } }';
  channel.emit(HIGHLIGHT, { selectors: 'p', menu: [], keyframes, styles: { opacity: 1 } });
  channel.emit(SCROLL_INTO_VIEW, 'p');
  for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  expect(document.querySelector('[data-previewkit]')).not.toBeNull();
  stop();
  expect(document.querySelector('[data-previewkit]')).toBeNull();
  expect(channel.eventNames()).toEqual([]);
  expect([error.mock.calls, warn.mock.calls]).toEqual([[], []]);
});
