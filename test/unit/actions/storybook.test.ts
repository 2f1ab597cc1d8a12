import { action, EVENT_ID } from 'previewkit/actions';
import { isJSON, parse, stringify } from 'telejson';
import { expect, onTestFinished, test } from 'vitest';
import { actionsAddon } from '../../../addons/actions/addon.ts';
import { readRecordedAction } from '../../../addons/actions/log/read-recorded-action.ts';
import { importStorybook } from '../../support/import-storybook.ts';
import { previewOfPayload } from './log-calls.ts';

const { Channel } = await importStorybook(() => import('storybook/internal/channels'));
const { addons } = await importStorybook(() => import('storybook/preview-api'));
const theirs = await importStorybook(() => import('storybook/actions'));

/** Storybook's own channel, over a transport that treats messages as its postMessage one does. */
function startStorybook({ withAddon = true } = {}) {
  const arrived = [];
  const send = (event, options) => {
    const text = stringify({ key: 'storybook-channel', event }, { maxDepth: 25, ...options });
    if (isJSON(text)) arrived.push(parse(text).event.args[0]);
  };
  const channel = new Channel({ transport: { send, setHandler() {} } });
  addons.setChannel(channel);
  const stop = withAddon ? actionsAddon.setup(channel) : () => {};
  onTestFinished(stop);
  return { channel, arrived, stop };
}

test("Storybook's action() arrives as our bounded snapshot", () => {
  const { arrived } = startStorybook();
  const products = Array.from({ length: 100_000 }, (_, id) => ({ id }));
  theirs.action('loaded', { limit: 5 })(products);
  theirs.action('several')(new Map([['a', 1]]), 2);
  theirs.action('none')();
  expect(JSON.stringify(arrived[0]).length).toBeLessThan(10_000);
  expect(arrived[0].options.limit).toBe(5);
  expect(arrived.map(previewOfPayload)).toEqual([
    expect.stringMatching(/^Array\(100,000\) \[{id: 0}, /),
    'Map(1) {"a" => 1}, 2',
    '',
  ]);
});

test('a lone argument stays bare for listeners', () => {
  const { arrived } = startStorybook();
  theirs.action('lone')(NaN);
  expect(arrived[0].data.args).toBeNaN();
});

test('the array that fn() sends is its list of arguments, and stays an array for listeners', () => {
  const { arrived } = startStorybook();
  const calls = [[], [undefined], [[1, 2]], [1, 2]];
  // This is how Storybook logs a call of a mock.
  for (const args of calls) theirs.action('spy')(args);
  expect(arrived.map((payload) => readRecordedAction(payload).args)).toEqual(calls);
  expect(arrived.map(({ data }) => data.args)).toEqual(calls);
});

test.each([
  ['ours', action],
  ["Storybook's", theirs.action],
])('%s: text that telejson corrupts or drops arrives exactly', (_, create) => {
  const { arrived } = startStorybook();
  const value = {
    '': ['_bigint_x', '_NaN_', '2024-01-02T03:04:05.000Z', 'a\u2028b'],
    __isConvertedError__: true,
  };
  for (const name of ['_bigint_x', '2024-01-02T03:04:05.000Z']) {
    create(name)(value);
    expect(readRecordedAction(arrived.at(-1))).toEqual({ name, args: [value] });
  }
});

test('other events pass untouched, and the teardown puts the channel back', () => {
  const { channel, arrived, stop } = startStorybook();
  channel.emit('other', { data: { name: 'a', args: 1 } });
  channel.emit(EVENT_ID, null);
  stop();
  theirs.action('plain')(1);
  expect(arrived.map((payload) => payload?.snapshot)).toEqual([undefined, undefined, undefined]);
  expect(Object.hasOwn(channel, 'emit')).toBe(false);
});

test('a wrapper that was added after ours survives the teardown', () => {
  const { channel, arrived, stop } = startStorybook();
  const { emit } = channel;
  const wrapper = (...args) => emit(...args);
  channel.emit = wrapper;
  stop();
  theirs.action('plain')(1);
  expect([channel.emit, arrived[0].snapshot]).toEqual([wrapper, undefined]);
});

test("without the addon, Storybook's events are read from what telejson left", () => {
  const { arrived } = startStorybook({ withAddon: false });
  class Order {
    id = 7;
  }
  const cart = { order: new Order() };
  cart.self = cart;
  theirs.action('saved')(cart, new Date(0));
  expect(previewOfPayload(arrived[0])).toBe(
    '{order: Order {id: 7}, self: [Circular]}, Date 1970-01-01T00:00:00.000Z',
  );
});

test("without the addon, ours gives Storybook's panel readable data", () => {
  const { arrived } = startStorybook({ withAddon: false });
  const input = Object.assign(document.createElement('input'), { id: 'city', value: 'Oslo' });
  action('saved')({
    tags: new Set(['a']),
    stock: new Map([['a', 1]]),
    input,
    save() {},
    none: undefined,
  });
  expect(arrived[0].data).toEqual({
    name: 'saved',
    args: {
      tags: ['a'],
      stock: [['a', 1]],
      input: { node: '<input#city>', name: '', value: 'Oslo' },
      save: 'ƒ save()',
    },
  });
});
